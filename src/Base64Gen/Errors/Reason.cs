namespace Base64Gen.Errors;

/// <summary>Says why a fault is there. The library and the tool both use these clauses, and each adds its own cure.</summary>
internal static class Reason
{
    public const string NumberLimit = "Number packing takes quadratic time, so it is limited to 16,384 bytes";

    public static string? Of(DecodeError error) => Of(error.Cause) ?? FormatWords.ReasonOf(error.Cause) ?? Of(error.Kind);

    public static string? Of(DecodeErrorKind kind) => kind switch
    {
        DecodeErrorKind.InvalidSymbol => "It is not in this codec's alphabet",
        DecodeErrorKind.InvalidLength =>
            "No input encodes to this many symbols, so the text was truncated, or a symbol was doubled or added",
        DecodeErrorKind.TrailingBits => "The text was truncated or altered, or its encoder is careless",
        DecodeErrorKind.Overflow => "The text was altered, or is of another codec",
        DecodeErrorKind.TooLong => NumberLimit,
        _ => null,
    };

    public static string? Of(Cause cause) => cause switch
    {
        Cause.UrlAlphabet => "The text looks like Base64Url",
        Cause.StandardAlphabet => "The text looks like standard Base64",
        Cause.LostPlus => "A space inside a line may be a '+' that a query string or form lost",
        Cause.Whitespace => "This codec does not skip whitespace",
        Cause.LineBreak => "This codec does not skip line breaks",
        Cause.PercentEscape => "The text may still be percent-encoded for a URL (%2B, %2F, %3D)",
        Cause.EscapedPadding => "%3D is a percent-encoded '=' from a URL",
        Cause.BackslashEscape => "The text may still have the escapes of a JSON or source string (\\n, \\/)",
        Cause.CharacterReference => "It starts an XML or HTML character reference (an entity), so the text is still escaped",
        Cause.Utf16 => "The text looks like UTF-16 read as bytes, with its NULs or byte-order mark",
        Cause.Nul => "A NUL is often a terminator or the unused end of a buffer",
        Cause.DataUri => "The text starts with a data: URI prefix",
        Cause.CssUrl => "The text is a data URI inside CSS's url()",
        Cause.OtpAuthUri => "The text is a whole otpauth URI, of which only the secret parameter is Base32",
        Cause.WholeUrl => "The text looks like a whole URL",
        Cause.PemArmour => "The text starts with PEM armour",
        Cause.PgpArmour => "The text is PGP armour, whose header lines and last line, a checksum, are not data",
        Cause.Ascii85Delimiter => "The text starts with <~ or ends with ~>, as Ascii85 does",
        Cause.Bech32Shape => "The text looks like Bech32, as a Nostr or age key does",
        Cause.SegwitShape => "The text looks like a segwit address or a Lightning invoice, which is Bech32 but not of whole bytes",
        Cause.Base58CheckShape => "The text looks like Base58Check, as a Bitcoin address or key does",
        Cause.HexShape => "The text looks like hexadecimal",
        Cause.GuidShape => "The text looks like a plain Guid",
        Cause.EncodedJson => "The text starts as a JWT does, or other JSON in Base64",
        Cause.Label => "The text starts with a label, such as a hash's name or a key's type, which is not data",
        Cause.Boundary => "Two hyphens may start a MIME boundary or a line of armour, which is not data",
        Cause.WholeJwt => "The text looks like a whole JWT",
        Cause.NeedsUpperCase => "The letter case may be wrong: this alphabet is upper case",
        Cause.NeedsLowerCase => "The letter case may be wrong: this alphabet is lower case",
        Cause.PaddingForbidden => "Padding is forbidden in this codec",
        Cause.PaddingNeverNeeded => "Text in this alphabet is never padded",
        Cause.PaddingNotCounted => "Padding is forbidden in this codec, which writes a digit in its place",
        Cause.PaddingMissing => "Padding is missing, or the text was truncated",
        Cause.PaddingShort => "Some of the padding is missing, so the text was probably truncated",
        Cause.PaddingMisplaced => "Padding only fills up the last group; there is too much of it, or symbols before it were lost or added",
        Cause.TextsJoined => "Data follows padding, as when two padded texts are joined",
        Cause.CountDigitMissing =>
            "The last digit, which counts the padding left out, is missing; the text was truncated or is not of this codec",
        Cause.CountDigitWrong => "The last digit does not count the padding left out; the text was truncated or altered",
        Cause.NotAGuid => "A Guid has exactly 16 bytes",
        Cause.NotAUInt64 => "A UInt64 holds at most 18,446,744,073,709,551,615",
        Cause.LongerThanLength => "It needs more bytes than the length asked for; the key is probably of another size",
        Cause.NoDigits => "A number has at least one symbol",
        Cause.LeadingZero => "A number is written without leading zeros",
        _ => null,
    };
}
