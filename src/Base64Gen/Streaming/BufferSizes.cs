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
    /// The room of a stream's first read. All room that was offered must be cleared, so it starts small.
    /// It is a little under a size that the pool keeps, so that what is held back fits the same buffer.
    /// </summary>
    public const int FirstRead = 1000;

    /// <summary>Growing costs more than clearing a few KiB, so the first step is a long one.</summary>
    private const int SecondRead = 8000;

    /// <summary>The room of the next read, once one has filled its room.</summary>
    public static int ReadAfter(int filled) => Math.Min(Math.Max(2 * filled, SecondRead), Largest);

    public static bool IsNumber(CodecMethods codec) => (codec.Alphabet.Traits & AlphabetTraits.Number) != 0;

    /// <summary>Enough bytes that a call which is not final gets on: more than a line, or than a number's limit.</summary>
    public static int EncoderBytes(CodecMethods codec)
    {
        if (IsNumber(codec))
            return NumberLimit.MaxBytes + 1;
        int lineBytes = codec.GetMaxDecodedLength(codec.Alphabet.LineLength);
        return Math.Max(Largest, lineBytes + 1);
    }
}
