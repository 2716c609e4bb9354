using System.Globalization;

namespace Base64Gen.Errors;

/// <summary>The words for a <see cref="DecodeError"/>: what and where, then the likely cause and the cure.</summary>
internal static class Explanation
{
    public const string NumberLimit =
        "Number packing takes quadratic time, so it is limited to 16,384 bytes. Use Packing.Blocks for longer input.";

    public static string Of(DecodeError error)
    {
        string position = error.Position.ToString(CultureInfo.InvariantCulture), character = CodePoint.Name(error.Character);
        string fault = error.Kind switch
        {
            DecodeErrorKind.None => "The text is valid.",
            DecodeErrorKind.InvalidSymbol => $"Invalid symbol {character} at position {position}.",
            DecodeErrorKind.InvalidPadding when error.Cause is Cause.PaddingMissing or Cause.PaddingShort or Cause.CountDigitMissing =>
                $"Invalid padding: the text ends at position {position}.",
            DecodeErrorKind.InvalidPadding => $"Invalid padding: {character} cannot stand at position {position}.",
            DecodeErrorKind.InvalidLength => $"Invalid length: the text ends at position {position}.",
            DecodeErrorKind.TrailingBits => $"The last symbol, {character} at position {position}, has unused bits set.",
            DecodeErrorKind.Overflow => $"Overflow: the digits from position {position} on are too large a number for their bytes.",
            _ => "The text is too long.",
        };
        return (Advice(error.Cause) ?? Advice(error.Kind)) is { } advice ? fault + " " + advice : fault;
    }

    private static string? Advice(DecodeErrorKind kind) => kind switch
    {
        DecodeErrorKind.InvalidSymbol => "It is not in this codec's alphabet.",
        DecodeErrorKind.InvalidLength => "No input encodes to this many symbols, so the text was probably truncated.",
        DecodeErrorKind.TrailingBits => "The text was truncated or altered, or its encoder is careless; AllowTrailingBits = true accepts it.",
        DecodeErrorKind.TooLong => NumberLimit,
        _ => null,
    };

    private static string? Advice(Cause cause) => cause switch
    {
        Cause.UrlAlphabet => "The text looks like Base64Url; decode it with Preset.Base64Url, or Preset.Base64Lenient for both alphabets.",
        Cause.StandardAlphabet => "The text looks like standard Base64; decode it with Preset.Base64, or Preset.Base64Lenient for both alphabets.",
        Cause.LostPlus => "A space may be a '+' that a query string or form lost; percent-escape the text there, or send Base64Url. If it is only whitespace, trim it or add it to Ignore.",
        Cause.Whitespace => "This codec does not skip whitespace; trim the text, or add the character to Ignore.",
        Cause.NoBreakSpace => "It is a no-break space, as copied from a web page or a document; remove it.",
        Cause.LineBreak => "This codec does not skip line breaks; trim the text, or declare Ignore = \"\\r\\n\" (Preset.Base64Mime reads wrapped Base64).",
        Cause.PercentEscape => "The text may still be percent-encoded for a URL (%2B, %2F, %3D); unescape it first, with Uri.UnescapeDataString.",
        Cause.EscapedPadding => "%3D is a percent-encoded '=' from a URL; unescape the text first, with Uri.UnescapeDataString.",
        Cause.ByteOrderMark => "It is a byte-order mark (BOM); remove it, or read the file with a StreamReader.",
        Cause.Utf16 => "The text looks like UTF-16 read as bytes, with its NULs or byte-order mark; read it as UTF-16 first, with a StreamReader.",
        Cause.Nul => "A NUL is often a terminator or the unused end of a buffer; pass only the text.",
        Cause.DataUri => "The text starts with a data: URI prefix; read it with DataUri.Parse.",
        Cause.PemArmour => "The text starts with PEM armour; decode only what stands between the BEGIN and END lines.",
        Cause.WholeJwt => "The text looks like a whole JWT; split it at '.' and decode one segment, as Base64Url.",
        Cause.NeedsUpperCase => "The letter case may be wrong: this alphabet is upper case. IgnoreCase = true reads either.",
        Cause.NeedsLowerCase => "The letter case may be wrong: this alphabet is lower case. IgnoreCase = true reads either.",
        Cause.PaddingForbidden => "Padding is forbidden in this codec; remove it, or declare Padding = PaddingRule.Omitted to accept it.",
        Cause.PaddingNeverNeeded => "Text in this alphabet is never padded; remove it.",
        Cause.PaddingNotCounted => "Padding is forbidden in this codec, which writes a digit in its place; the text is probably of another codec.",
        Cause.PaddingMissing => "Padding is missing, or the text was truncated; Padding = PaddingRule.Optional accepts unpadded text.",
        Cause.PaddingShort => "Some of the padding is missing, so the text was probably truncated.",
        Cause.PaddingMisplaced => "Padding only fills up the last group; there is too much of it, or symbols before it were lost.",
        Cause.TextsJoined => "Data follows padding, as when two padded texts are joined; decode each on its own.",
        Cause.CountDigitMissing => "The last digit, which counts the padding left out, is missing; the text was truncated or is not of this codec.",
        Cause.CountDigitWrong => "The last digit does not count the padding left out; the text was truncated or altered.",
        Cause.NotAGuid => "A Guid has exactly 16 bytes.",
        Cause.NotAUInt64 => "A UInt64 holds at most 18,446,744,073,709,551,615.",
        Cause.LongerThanLength => "It needs more bytes than the length asked for; the key is probably of another size.",
        Cause.NoDigits => "A number has at least one symbol.",
        Cause.LeadingZero => "A number is written without leading zeros.",
        _ => null,
    };
}
