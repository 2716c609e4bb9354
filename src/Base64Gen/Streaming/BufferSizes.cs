using Base64Gen.CompilerServices;
using Base64Gen.Dispatch;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Streaming;

/// <summary>How much of a long input is converted at a time.</summary>
internal static class BufferSizes
{
    /// <summary>Large enough to spread the cost of a system call, and small enough to stay in the second-level cache.</summary>
    public const int Largest = 48 * 1024;

    /// <summary>
    /// The buffer size for a stream's first read. It starts small, because all of the buffer must be cleared afterwards. It is a
    /// little under one of the pool's sizes, so that the input that is held back fits the same buffer.
    /// </summary>
    public const int FirstRead = 1000;

    /// <summary>Growing costs more than clearing a few KiB, so the first step is a long one.</summary>
    private const int SecondRead = 8000;

    /// <summary>The buffer size for the next read, after a read has filled its buffer.</summary>
    public static int ReadAfter(int filled) => Math.Min(Math.Max(2 * filled, SecondRead), Largest);

    public static bool IsNumber(CodecMethods codec) => (codec.Alphabet.Traits & AlphabetTraits.Number) != 0;

    /// <summary>Enough bytes for a call that is not final to make progress: more than a line, or more than a number's limit.</summary>
    public static int EncoderBytes(CodecMethods codec)
    {
        if (IsNumber(codec))
            return NumberLimit.MaxBytes + 1;
        int lineBytes = codec.GetMaxDecodedLength(codec.Alphabet.LineLength);
        return Math.Max(Largest, lineBytes + 1);
    }
}
