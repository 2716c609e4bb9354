using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Finds the likely cause of a fault in an id or a code. It allocates nothing.</summary>
internal static class IdDiagnosis<TLayout, TChar>
    where TLayout : struct, ITextFormat
    where TChar : unmanaged
{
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
        DecodeErrorKind.InvalidSymbol when Alphabet<TLayout>.Classify((uint)character) == 0 => IdCause.StartsWithZero,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol when PastedCharacter.IsWhiteSpace(character) => IdCause.Whitespace,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol when character is '"' or '\'' or '`' => IdCause.Quoted,
        DecodeErrorKind.InvalidPrefix or DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidLength when WordShapes.IsGuid(text) =>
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
        Span<byte> symbols = stackalloc byte[Layout<TLayout>.MaxSymbols + 1];
        _ = LayoutReader<TLayout, TChar>.Gather(text, symbols, out int count);
        bool isShort = count < Layout<TLayout>.MinSymbols;
        if (Layout<TLayout>.MinBody == Layout<TLayout>.MaxBody)
            return isShort ? IdCause.TooFew : IdCause.TooMany;
        if (isShort)
            return IdCause.TooFewDigits;
        if (Layout<TLayout>.HasLowFirstDigits)
            return IdCause.TrailingZero;
        return count <= symbols.Length && HasExtraZeros(symbols.Slice(0, count)) ? IdCause.LeadingZero : IdCause.LongerThanPadded;
    }

    /// <summary>
    /// Whether the zeros at the start are what makes the text too long. A padded id starts with zeros anyway, so
    /// they are blamed only if its check symbols match without them.
    /// </summary>
    private static bool HasExtraZeros(ReadOnlySpan<byte> symbols)
    {
        int checks = Layout<TLayout>.Checks;
        if (checks == 0)
            return Layout<TLayout>.MinBody == 1;
        if (symbols[symbols.Length - 1] == symbols[symbols.Length - 2])
            return false;

        while (symbols.Length > Layout<TLayout>.MinSymbols && symbols[0] == Alphabet<TLayout>.Symbol(0))
            symbols = symbols.Slice(1);
        int bodyLength = symbols.Length - checks;
        return CheckSymbols<TLayout>.Match(symbols.Slice(0, bodyLength), symbols.Slice(bodyLength));
    }
}
