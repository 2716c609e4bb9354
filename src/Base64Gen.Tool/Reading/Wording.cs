using Base64Gen.Errors;
using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Reading;

/// <summary>Words a fault for the command line: what is wrong, then the library's <see cref="Reason"/>, then how to fix it.</summary>
internal static class Wording
{
    public const string NumberLimit = Reason.NumberLimit + ". Use base64 or base32 for more.";

    public const string JoinedLines = "The lines were read as one value. If each is a value of its own, decode them one by one.";

    private const int Escape = 0x1B;
    private const int Replacement = 0xFFFD;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Foreign(int character) => $"Invalid symbol {CodePoint.Name(character)}.";

    /// <summary>Explains a character that is neither a symbol nor layout.</summary>
    public static string NotASymbol(int character) => Of(new DecodeError(DecodeErrorKind.InvalidSymbol, 0, character: character));

    /// <summary>Names the first invisible or look-alike character in a line, or gives null.</summary>
    public static string? PastedIn(string line) => line.EnumerateRunes()
        .Where(rune => !rune.IsAscii && PastedCharacter.Explain(rune.Value) is not null)
        .Select(rune => $"This line has {CodePoint.Name(rune.Value)}. {PastedCharacter.Explain(rune.Value)}")
        .FirstOrDefault();

    /// <summary>The note for a text that was read although it has another format's mark.</summary>
    public static string Misread(Cause mark) => $"{Reason.Of(mark)}. It was read as this codec's data, so the bytes may be wrong.";

    public static string Label(string label) => Explanation.Sentence(Reason.Of(Cause.Label), $"decode only the field after '{label}'");

    public static string Gap(int character, Dialect dialect)
    {
        if (character == ' ' && dialect.IsBase64 && dialect.Has('+'))
            return Explanation.Sentence(Reason.Of(Cause.LostPlus), "put the '+' back");
        if (PastedCharacter.Explain(character) is { } pasted)
            return $"{Foreign(character)} {pasted}";
        return $"White space ({CodePoint.Name(character)}) stands inside a line, and may part two values. "
            + "Remove it, or give one value at a time.";
    }

    public static string Of(Cause cause) => Explanation.Sentence(Reason.Of(cause), CureOf(cause));

    /// <summary>The fault, its likely cause and how to fix it. Suggesting another codec is left to <see cref="Advice"/>.</summary>
    public static string Of(DecodeError error)
    {
        string why = Explanation.Sentence(Reason.Of(error), CureOf(error.Cause));
        return error.Kind switch
        {
            DecodeErrorKind.InvalidSymbol => $"{Foreign(error.Character)} {WhyInFile(error) ?? why}",
            DecodeErrorKind.InvalidLength => $"The text ends here. {why}",
            DecodeErrorKind.TrailingBits => $"The last symbol, {CodePoint.Name(error.Character)}, has unused bits set. {why}",
            DecodeErrorKind.Overflow => $"The symbols from here on are too large a number for their bytes. {why}",
            DecodeErrorKind.TooLong when error.Cause == Cause.Unknown => $"The text is too long. {NumberLimit}",
            DecodeErrorKind.TooLong when error.Cause == Cause.PastMaxLength => $"The text is too long. {Bech32Codec.LengthLimit}",
            DecodeErrorKind.TooLong => $"The text is too long. {why}",
            DecodeErrorKind.BadChecksum => $"The checksum does not match. {why}",
            _ => why,
        };
    }

    /// <summary>Explains a character by what the tool knows, since it has converted the file and removed its layout.</summary>
    private static string? WhyInFile(DecodeError error) => error.Character switch
    {
        Replacement => "A character was damaged when the text was saved, or the file is cut in the middle of one.",
        Characters.EndOfFile => "It is a Ctrl-Z, which ends a file in DOS, but more follows it. Files may have been joined.",
        Escape => "It starts a terminal's escape sequence, such as a colour. Save the text without colours.",
        < 0 => "The input is not UTF-8 or UTF-16 text; it may be in another encoding, binary, or decoded already.",
        < ' ' => "It is a control character, so the input may be binary, or decoded already.",
        _ when Characters.IsQuote(error.Character) =>
            $"{PastedCharacter.Explain(error.Character)} Quotes are removed only as one matching pair around the whole text.".TrimStart(),
        _ => PastedCharacter.Explain(error.Character),
    };

    private static string? CureOf(Cause cause) => cause switch
    {
        Cause.WholeJwt => "read it with 'base64gen jwt'",
        Cause.EncodedJson => "read a JWT with 'base64gen jwt', and other JSON as base64 or base64url",
        Cause.Ascii85Delimiter => "try it as ascii85",
        Cause.Bech32Shape => "try it as bech32",
        Cause.Base58CheckShape => "try it as base58check",
        Cause.HexShape => "try its digits as hex",
        Cause.DataUri => "read it as base64",
        Cause.OtherBase85 => "see whether its writer used base85 or z85",
        Cause.OtpAuthUri => Cure.ByHand(cause) + ", as base32lenient",
        _ => Cure.ByHand(cause),
    };
}
