using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Streaming;

/// <summary>How much of a long input is converted at a time.</summary>
internal static class BufferSizes
{
    /// <summary>Large enough to spread the cost of a system call, and small enough to stay in the second-level cache.</summary>
    public const int Largest = 48 * 1024;

    public static bool IsNumber(Codec codec) => (codec.Alphabet.Traits & AlphabetTraits.Number) != 0;

    /// <summary>Enough bytes that a call which is not final gets on: more than a line, or for a number more than the limit.</summary>
    public static int EncoderBytes(Codec codec) =>
        IsNumber(codec) ? NumberLimit.MaxBytes + 1 : Math.Max(Largest, codec.GetMaxDecodedLength(codec.Alphabet.LineLength) + 1);

    /// <summary>The most characters, skipped ones aside, that a decoding call which is not final leaves without refusing them.</summary>
    public static int HeldSymbols(Codec codec) =>
        IsNumber(codec) ? codec.GetMaxEncodedLength(NumberLimit.MaxBytes) : codec.Alphabet.GroupSymbols + 1;
}
