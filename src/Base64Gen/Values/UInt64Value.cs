using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Values;

/// <summary>A number as plain positional digits with no leading zeros, whatever the packing.</summary>
internal static class UInt64Value<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>In radix 2.</summary>
    public const int MaxDigits = 64;

    /// <summary>Writes at the end of the buffer, and returns that part.</summary>
    public static ReadOnlySpan<char> Write(ulong value, Span<char> buffer)
    {
        int start = buffer.Length;
        do
        {
            ulong rest = value / Alphabet<TAlphabet>.Radix;
            ulong digit = value - (rest * Alphabet<TAlphabet>.Radix);
            buffer[--start] = (char)Alphabet<TAlphabet>.Symbol((nuint)digit);
            value = rest;
        }
        while (value != 0);
        return buffer.Slice(start);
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
            if (sum > (ulong.MaxValue - digit) / Alphabet<TAlphabet>.Radix)
                return new DecodeError(DecodeErrorKind.Overflow, first, Cause.NotAUInt64);
            sum = (sum * Alphabet<TAlphabet>.Radix) + digit;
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
