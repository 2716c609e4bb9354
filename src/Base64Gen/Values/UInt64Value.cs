using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Values;

/// <summary>A number as plain positional digits with no leading zeros, whatever the packing.</summary>
internal static class UInt64Value<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The most digits in any radix, which radix 2 needs.</summary>
    public const int MaxDigits = 64;

    /// <summary>Returns the length. If there is no room it writes nothing and returns 0.</summary>
    public static int Write(ulong value, Span<char> destination)
    {
        int count = Digits<TAlphabet>.Count(value);
        if (count > destination.Length)
            return 0;

        Digits<TAlphabet>.Write(value, destination.Slice(0, count));
        return count;
    }

    public static DecodeError Read(ReadOnlySpan<char> text, out ulong value)
    {
        value = 0;
        ulong sum = 0;
        int first = Scan<TAlphabet, char>.Next(text, 0);
        int digits = 0;
        for (int i = first; i < text.Length; i = Scan<TAlphabet, char>.Next(text, i + 1))
        {
            uint digit = Scan<TAlphabet, char>.ValueAt(text, i);
            if (digit >= Marker.First)
                return Diagnosis<TAlphabet, char>.Of(text, new Fault(DecodeErrorKind.InvalidSymbol, i));
            if (!Digits<TAlphabet>.TryAppend(ref sum, digit))
                return new DecodeError(DecodeErrorKind.Overflow, first, Cause.NotAUInt64);
            digits++;
        }

        if (digits == 0)
            return new DecodeError(DecodeErrorKind.InvalidLength, text.Length, Cause.NoDigits);
        if (digits > 1 && Scan<TAlphabet, char>.ValueAt(text, first) == 0)
            return new DecodeError(DecodeErrorKind.InvalidLength, text.Length, Cause.LeadingZero);
        value = sum;
        return default;
    }
}
