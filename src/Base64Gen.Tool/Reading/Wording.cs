using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Words the library's diagnoses for the command line, where a place is a line and column and a cure is an option.</summary>
internal static class Wording
{
    public const string NumberLimit = "This codec writes one number, in quadratic time, so it is limited to 16,384 bytes. Use base64 or base32 for more.";

    private const int Replacement = 0xFFFD;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Foreign(int character) => $"Invalid symbol {CodePoint.Name(character)}.";

    public static string Gap(int character, Dialect dialect) => character == ' ' && dialect.IsBase64 && dialect.Has('+')
        ? "A space inside a line may be a '+' that a URL or form lost. Put the '+' back; if it is only spacing, use --codec base64mime."
        : $"White space ({CodePoint.Name(character)}) stands inside a line, and may part two values. Remove it, or give one value at a time.";

    /// <summary>The fault, its likely cause and the cure.</summary>
    public static string Of(DecodeError error, Preset preset) => Cure(error.Cause, preset) is { } cure ? $"{Of(error)} {cure}" : Of(error);

    /// <summary>The fault and its likely cause.</summary>
    public static string Of(DecodeError error) => error.Kind switch
    {
        DecodeErrorKind.InvalidSymbol => $"{Foreign(error.Character)} {WhyForeign(error)}",
        DecodeErrorKind.InvalidPadding => WhyMispadded(error),
        DecodeErrorKind.InvalidLength => "The text ends here, but no input encodes to this many symbols. It was probably truncated.",
        DecodeErrorKind.TrailingBits => $"The last symbol, {CodePoint.Name(error.Character)}, has unused bits set. The text was truncated or altered, or its encoder is careless.",
        DecodeErrorKind.Overflow => "The symbols from here on are too large a number for their bytes. The text was altered.",
        _ => "The text is too long. " + NumberLimit,
    };

    private static string WhyForeign(DecodeError error) => (error.Cause, error.Character) switch
    {
        (Cause.UrlAlphabet, _) => "The text looks like Base64Url.",
        (Cause.StandardAlphabet, _) => "The text looks like standard Base64.",
        (Cause.WholeJwt, _) => "The text looks like a whole JWT.",
        (Cause.EscapedPadding, _) => "%3D is a percent-encoded '=' from a URL; unescape the text first.",
        (Cause.PercentEscape, _) => "The text may still be percent-encoded for a URL; unescape it first.",
        (Cause.NeedsUpperCase, _) => "The letter case is wrong: this alphabet is upper case.",
        (Cause.NeedsLowerCase, _) => "The letter case is wrong: this alphabet is lower case.",
        (_, '\\') => "The text may still have the escapes of a JSON or source string (\\n, \\/); unescape it first.",
        (_, Replacement) => "A character was damaged when the text was saved, or the file is cut in the middle of one.",
        (_, < ' ') => "The input is not UTF-8 or UTF-16 text; it may be binary, or decoded already.",
        _ when Characters.IsQuote(error.Character) => "Quotes are removed only as one matching pair around the whole text.",
        _ => "It is not in this codec's alphabet.",
    };

    private static string WhyMispadded(DecodeError error) => error.Cause switch
    {
        Cause.PaddingForbidden => "This codec forbids padding.",
        Cause.PaddingMissing => "Padding is missing here, or the text was truncated.",
        Cause.PaddingShort => "Some of the padding is missing here, so the text was probably truncated.",
        Cause.TextsJoined => "Data follows padding, as when two padded texts are joined. Decode each on its own.",
        Cause.CountDigitMissing => "The last digit, which counts the padding left out, is missing. The text was truncated or is not of this codec.",
        Cause.CountDigitWrong => "The last digit does not count the padding left out. The text was truncated or altered.",
        _ => "Padding cannot stand here: there is too much of it, or symbols before it were lost.",
    };

    private static string? Cure(Cause cause, Preset preset) => (cause, preset) switch
    {
        (Cause.WholeJwt, _) => "Read it with 'base64gen jwt'.",
        (Cause.UrlAlphabet, _) => "Use --codec base64url, or base64lenient if it is padded.",
        (Cause.StandardAlphabet, _) => "Use --codec base64.",
        (Cause.PaddingMissing, Preset.Base64 or Preset.Base64Mime) => "--codec base64lenient reads unpadded text.",
        (Cause.PaddingForbidden, Preset.Base64Url) => "--codec base64lenient reads padded Base64Url.",
        (Cause.PaddingMissing or Cause.NeedsUpperCase, Preset.Base32) => "--codec base32lenient reads either case, padded or not.",
        _ => null,
    };
}
