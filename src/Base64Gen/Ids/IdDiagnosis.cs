using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Finds the likely cause of a fault in an id or a code. It allocates nothing.</summary>
internal static class IdDiagnosis<TLayout, TChar>
    where TLayout : struct, ITextFormat
    where TChar : unmanaged
{
    private const int NoBreakSpace = 0xA0;
    private const int GuidLength = 36;

    public static DecodeError Of(ReadOnlySpan<TChar> text, Fault fault)
    {
        if (!fault.Exists)
            return default;

        int character = fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0;
        IdCause cause = CauseOf(text, fault, character);
        ulong expected = fault.Kind == DecodeErrorKind.InvalidPrefix
            ? ExpectedPrefix.Pack(default(TLayout).Prefix, fault.Index)
            : (ulong)Layout<TLayout>.MinSymbols;
        return new DecodeError(fault.Kind, fault.Index, cause, character, expected);
    }

    private static IdCause CauseOf(ReadOnlySpan<TChar> text, Fault fault, int character) => fault.Kind switch
    {
        _ when text.IsEmpty => IdCause.Empty,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol when IsWhitespace(character) => IdCause.Whitespace,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidLength when IsPlainGuid(text) =>
            IdCause.PlainGuid,
        DecodeErrorKind.InvalidPrefix => OfPrefix(text, fault.Index),
        DecodeErrorKind.InvalidSymbol => OfSymbol(character),
        DecodeErrorKind.InvalidLength => OfLength(text),
        DecodeErrorKind.Overflow => IdCause.TooLarge,
        _ => IdCause.Mistyped,
    };

    private static IdCause OfPrefix(ReadOnlySpan<TChar> text, int index)
    {
        if (index == text.Length)
            return IdCause.EndsInPrefix;

        bool differsOnlyInCase = Prefix<TLayout, TChar>.Match(text, ignoreCase: true) == Layout<TLayout>.PrefixLength;
        return differsOnlyInCase ? IdCause.LetterCase : IdCause.OtherPrefix;
    }

    private static IdCause OfSymbol(int character)
    {
        if (Alphabet<TLayout>.Classify((uint)character) == Marker.Padding)
            return IdCause.Padded;

        uint otherCase = Prefix<TLayout, TChar>.OtherCase((uint)character);
        return Alphabet<TLayout>.Classify(otherCase) < Marker.First ? IdCause.LetterCase : IdCause.NotASymbol;
    }

    private static IdCause OfLength(ReadOnlySpan<TChar> text)
    {
        _ = LayoutReader<TLayout, TChar>.Gather(text, default, out int count);
        bool isShort = count < Layout<TLayout>.MinSymbols;
        if (Layout<TLayout>.MinBody == Layout<TLayout>.MaxBody)
            return isShort ? IdCause.TooFew : IdCause.TooMany;
        return isShort ? IdCause.TooFewDigits : IdCause.LeadingZero;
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
