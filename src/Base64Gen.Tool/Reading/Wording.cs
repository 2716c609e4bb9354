using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Puts the library's <see cref="Reason"/> for a fault between the command line's words for it and its cure.</summary>
internal static class Wording
{
    public const string NumberLimit = Reason.NumberLimit + ". Use base64 or base32 for more.";

    private const int Replacement = 0xFFFD;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Foreign(int character) => $"Invalid symbol {CodePoint.Name(character)}.";

    public static string Label(string label) => Explanation.Sentence(Reason.Of(Cause.Label), $"decode only the field after '{label}'");

    public static string Gap(int character, Dialect dialect)
    {
        if (character == ' ' && dialect.IsBase64 && dialect.Has('+'))
            return Explanation.Sentence(Reason.Of(Cause.LostPlus), "put the '+' back");
        return $"White space ({CodePoint.Name(character)}) stands inside a line, and may part two values. "
            + "Remove it, or give one value at a time.";
    }

    public static string Of(Cause cause) => Explanation.Sentence(Reason.Of(cause), CureOf(cause));

    /// <summary>The fault and its likely cause, with any cure but another codec, which is for <see cref="Advice"/>.</summary>
    public static string Of(DecodeError error)
    {
        string why = Explanation.Sentence(Reason.Of(error), CureOf(error.Cause));
        return error.Kind switch
        {
            DecodeErrorKind.InvalidSymbol => $"{Foreign(error.Character)} {WhyInFile(error) ?? why}",
            DecodeErrorKind.InvalidLength => $"The text ends here. {why}",
            DecodeErrorKind.TrailingBits => $"The last symbol, {CodePoint.Name(error.Character)}, has unused bits set. {why}",
            DecodeErrorKind.Overflow => $"The symbols from here on are too large a number for their bytes. {why}",
            DecodeErrorKind.TooLong => $"The text is too long. {NumberLimit}",
            _ => why,
        };
    }

    /// <summary>Causes that only the tool can know, since it has converted the file and removed its layout.</summary>
    private static string? WhyInFile(DecodeError error) => error.Character switch
    {
        Replacement => "A character was damaged when the text was saved, or the file is cut in the middle of one.",
        < ' ' => "The input is not UTF-8 or UTF-16 text; it may be binary, or decoded already.",
        _ when Characters.IsQuote(error.Character) => "Quotes are removed only as one matching pair around the whole text.",
        _ => null,
    };

    private static string? CureOf(Cause cause) => cause switch
    {
        Cause.WholeJwt => "read it with 'base64gen jwt'",
        Cause.OtpAuthUri => Cure.ByHand(cause) + ", as base32lenient",
        _ => Cure.ByHand(cause),
    };
}
