using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Errors;

/// <summary>Looks at the text around a fault for its likely cause. It runs only on failure, and allocates nothing.</summary>
internal static class Diagnosis<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const int ByteOrderMark = 0xFEFF;

    /// <summary>A JWT's dots are sought only this far, so that refusing a large text stays quick.</summary>
    private const int LongestJwt = 16_384;

    [MethodImpl(NoInlining)]
    public static DecodeError Of(ReadOnlySpan<TChar> text, Fault fault)
    {
        int character = fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0;
        Cause cause = fault.Kind switch
        {
            DecodeErrorKind.InvalidSymbol => OfSymbol(text, fault.Index, character),
            DecodeErrorKind.InvalidPadding => OfPadding(text, fault.Index),
            _ => Cause.Unknown,
        };
        return new DecodeError(fault.Kind, fault.Index, cause, character);
    }

    private static Cause OfSymbol(ReadOnlySpan<TChar> text, int index, int character)
    {
        bool isBase64 = Rules<TAlphabet>.Radix == 64;
        return character switch
        {
            ByteOrderMark => Cause.ByteOrderMark,
            0 or ~0xFF or ~0xFE or 0xFFFE when index <= 1 || character == 0 => Cause.Utf16,
            _ when index <= "data:".Length - 1 && StandsAt(text, 0, "data:") => Cause.DataUri,
            _ when index <= "-----BEGIN".Length && StandsAt(text, 0, "-----begin ") => Cause.PemArmour,
            '.' or '-' or '_' when isBase64 && IsJwt(text) => Cause.WholeJwt,
            '-' or '_' when isBase64 && IsSymbol('+') && IsSymbol('/') => Cause.UrlAlphabet,
            '+' or '/' when isBase64 && IsSymbol('-') && IsSymbol('_') => Cause.StandardAlphabet,
            '%' => StandsAt(text, index, "%3d") ? Cause.EscapedPadding : Cause.PercentEscape,
            '\r' or '\n' => Cause.LineBreak,
            ' ' when isBase64 && IsSymbol('+') => Cause.LostPlus,
            ' ' or '\t' or '\f' or 0xA0 => Cause.Whitespace,
            >= 'a' and <= 'z' when IsSymbol(character - 'a' + 'A') && !HasAnySymbol('a', 'z') => Cause.NeedsUpperCase,
            >= 'A' and <= 'Z' when IsSymbol(character - 'A' + 'a') && !HasAnySymbol('A', 'Z') => Cause.NeedsLowerCase,
            _ => Cause.Unknown,
        };
    }

    private static Cause OfPadding(ReadOnlySpan<TChar> text, int index)
    {
        bool countsPadding = Rules<TAlphabet>.Has(AlphabetTraits.CountDigit);
        if (index == text.Length)
        {
            return countsPadding ? Cause.CountDigitMissing
                : Scan<TAlphabet, TChar>.ValueAt(text, Scan<TAlphabet, TChar>.Previous(text, index)) == Marker.Padding ? Cause.PaddingShort
                : Cause.PaddingMissing;
        }

        if (Scan<TAlphabet, TChar>.ValueAt(text, index) != Marker.Padding)
            return countsPadding ? Cause.CountDigitWrong : Cause.TextsJoined;
        return Rules<TAlphabet>.Has(AlphabetTraits.ReadsPadding) ? Cause.PaddingMisplaced : Cause.PaddingForbidden;
    }

    /// <summary>A signed token has three segments and an encrypted one five. Either starts with <c>{"</c>, encoded.</summary>
    private static bool IsJwt(ReadOnlySpan<TChar> text)
    {
        int dots = 0;
        for (int i = 0; i < Math.Min(text.Length, LongestJwt); i++)
            dots += Unchecked.ReadChar(text, (uint)i) == '.' ? 1 : 0;
        return dots is 2 or 4 || (dots > 0 && StandsAt(text, 0, "eyj"));
    }

    private static bool IsSymbol(int character) => Rules<TAlphabet>.Classify((uint)character) < Marker.First;

    private static bool HasAnySymbol(char first, char last)
    {
        while (first <= last && !IsSymbol(first))
            first++;
        return first <= last;
    }

    /// <summary>Whether the text has these lower-case characters here, in either case.</summary>
    private static bool StandsAt(ReadOnlySpan<TChar> text, int index, string expected)
    {
        if (expected.Length > text.Length - index)
            return false;
        for (int i = 0; i < expected.Length; i++)
        {
            uint actual = Unchecked.ReadChar(text, (uint)(index + i));
            if ((actual is >= 'A' and <= 'Z' ? actual - 'A' + 'a' : actual) != expected[i])
                return false;
        }

        return true;
    }
}
