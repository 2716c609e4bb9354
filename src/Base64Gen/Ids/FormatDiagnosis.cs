using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Finds the likely cause of a fault in an id or a code. It allocates nothing.</summary>
internal static class FormatDiagnosis<TFormat, TChar>
    where TFormat : struct, ITextFormat
    where TChar : unmanaged
{
    private const int NoBreakSpace = 0xA0;
    private const int GuidLength = 36;

    public static DecodeError Of(ReadOnlySpan<TChar> text, Fault fault)
    {
        if (!fault.Exists)
            return default;

        int character = fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0;
        FormatCause cause = CauseOf(text, fault, character);
        ulong expected = fault.Kind == DecodeErrorKind.InvalidPrefix
            ? ExpectedPrefix.Pack(default(TFormat).Prefix, fault.Index)
            : (ulong)Format<TFormat>.MinSymbols;
        return new DecodeError(fault.Kind, fault.Index, cause, character, expected);
    }

    private static FormatCause CauseOf(ReadOnlySpan<TChar> text, Fault fault, int character) => fault.Kind switch
    {
        _ when text.IsEmpty => FormatCause.Empty,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol when IsWhitespace(character) => FormatCause.Whitespace,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidLength when IsPlainGuid(text) =>
            FormatCause.PlainGuid,
        DecodeErrorKind.InvalidPrefix => OfPrefix(text, fault.Index),
        DecodeErrorKind.InvalidSymbol => OfSymbol(character),
        DecodeErrorKind.InvalidLength => OfLength(text),
        DecodeErrorKind.Overflow => FormatCause.TooLarge,
        _ => FormatCause.Slip,
    };

    private static FormatCause OfPrefix(ReadOnlySpan<TChar> text, int index)
    {
        if (index == text.Length)
            return FormatCause.EndsInPrefix;

        bool differsOnlyInCase = Prefix<TFormat, TChar>.Match(text, ignoreCase: true) == Format<TFormat>.PrefixLength;
        return differsOnlyInCase ? FormatCause.LetterCase : FormatCause.OtherPrefix;
    }

    private static FormatCause OfSymbol(int character)
    {
        if (Alphabet<TFormat>.Classify((uint)character) == Marker.Padding)
            return FormatCause.Padded;

        uint otherCase = Prefix<TFormat, TChar>.OtherCase((uint)character);
        return Alphabet<TFormat>.Classify(otherCase) < Marker.First ? FormatCause.LetterCase : FormatCause.NotASymbol;
    }

    private static FormatCause OfLength(ReadOnlySpan<TChar> text)
    {
        _ = FormatReader<TFormat, TChar>.Gather(text, default, out int count);
        bool isShort = count < Format<TFormat>.MinSymbols;
        if (Format<TFormat>.MinBody == Format<TFormat>.MaxBody)
            return isShort ? FormatCause.TooFew : FormatCause.TooMany;
        return isShort ? FormatCause.TooFewDigits : FormatCause.LeadingZero;
    }

    private static bool IsWhitespace(int character) => character is ' ' or '\t' or '\r' or '\n' or NoBreakSpace;

    /// <summary>Whether it is hexadecimal digits in groups of 8, 4, 4, 4 and 12.</summary>
    private static bool IsPlainGuid(ReadOnlySpan<TChar> text)
    {
        if (text.Length != GuidLength)
            return false;

        for (int i = 0; i < text.Length; i++)
        {
            int character = Signs<TChar>.At(text, i);
            bool isHex = character is (>= '0' and <= '9') or (>= 'a' and <= 'f') or (>= 'A' and <= 'F');
            bool fits = i is 8 or 13 or 18 or 23 ? character == '-' : isHex;
            if (!fits)
                return false;
        }

        return true;
    }
}
