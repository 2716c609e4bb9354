namespace Base64Gen.Errors;

/// <summary>Says what to do about a fault, as a clause that follows its <see cref="Reason"/>.</summary>
internal static class Cure
{
    public const string NumberLimit = "use Packing.Blocks for longer input";

    /// <summary>Gives the cure for a programmer, which may name a preset or an option.</summary>
    public static string? InCode(DecodeError error) => error.Cause switch
    {
        Cause.UrlAlphabet => "decode it with Preset.Base64Url, or Preset.Base64Lenient for both alphabets",
        Cause.StandardAlphabet => "decode it with Preset.Base64, or Preset.Base64Lenient for both alphabets",
        Cause.LostPlus => "percent-escape the text there, or send Base64Url. If it is only whitespace, remove it",
        Cause.Whitespace => "remove it, or " + OtherCodec(error, "the character in Ignore"),
        Cause.LineBreak => "remove them, or " + OtherCodec(error, "Ignore = \"\\r\\n\""),
        Cause.NeedsUpperCase or Cause.NeedsLowerCase => "to read either, " + OtherCodec(error, "IgnoreCase = true"),
        Cause.PaddingForbidden => "remove it, or " + OtherCodec(error, "Padding = PaddingRule.Omitted"),
        Cause.PaddingMissing => "to read unpadded text, " + OtherCodec(error, "Padding = PaddingRule.Optional"),
        Cause.Unknown when error.Kind == DecodeErrorKind.TrailingBits => "to accept it, " + OtherCodec(error, "AllowTrailingBits = true"),
        _ when error.Kind == DecodeErrorKind.TooLong => NumberLimit,
        _ => InCode(error.Cause),
    };

    /// <summary>Gives the cure for a programmer, for the causes whose cure does not depend on the codec.</summary>
    public static string? InCode(Cause cause) => cause switch
    {
        Cause.PercentEscape or Cause.EscapedPadding => ByHand(cause) + ", with Uri.UnescapeDataString",
        Cause.CharacterReference => ByHand(cause) + ", with an XML reader or WebUtility.HtmlDecode",
        Cause.Utf16 => "read it as UTF-16 first, with a StreamReader",
        Cause.Nul => "pass only the text",
        Cause.DataUri => "read it with DataUri.Parse",
        Cause.Ascii85Delimiter => "read it with Ascii85.Decode",
        Cause.Bech32Shape => "read it with Bech32.Decode",
        Cause.Base58CheckShape => "read it with Base58Check.Decode",
        Cause.HexShape => "read its digits with Preset.Base16",
        Cause.GuidShape => "read it with Guid.Parse",
        Cause.CssUrl => ByHand(cause) + ", with DataUri.Parse",
        Cause.OtpAuthUri => ByHand(cause) + ", with Preset.Base32Lenient",
        Cause.WholeJwt => "split it at '.' and decode one segment, as Base64Url",
        Cause.EncodedJson => "decode it as Base64Url or Base64, and a JWT one segment at a time",
        _ => ByHand(cause),
    };

    /// <summary>Gives a cure that names no API, so the command line can show it too.</summary>
    public static string? ByHand(Cause cause) => cause switch
    {
        Cause.PaddingNeverNeeded => "remove it",
        Cause.PercentEscape or Cause.EscapedPadding => "unescape the text first",
        Cause.BackslashEscape or Cause.CharacterReference => "unescape it first",
        Cause.CssUrl => "read only the URI between the brackets",
        Cause.OtpAuthUri => "decode only the value of secret",
        Cause.WholeUrl => "decode only the part that is encoded",
        Cause.PemArmour => "decode only what stands between the BEGIN and END lines",
        Cause.PgpArmour => "read it with gpg --dearmor, which also checks the sum",
        Cause.SegwitShape => "read it with a Bitcoin library",
        Cause.Label => "decode only the field that follows it",
        Cause.Boundary => "decode only the body",
        Cause.PaddingNotCounted => "find the codec that wrote the text",
        Cause.TextsJoined => "decode each on its own",
        Cause.AfterEndMarker => "pass only the text up to it",
        Cause.SpacesShortcut => "if it stands for spaces, replace it with +<VdL",
        Cause.UriScheme => "decode only what follows the colon",
        _ => null,
    };

    /// <summary>A preset comes first, since the user of a ready-made codec has no declaration to change.</summary>
    private static string OtherCodec(DecodeError error, string option)
    {
        string declared = "a codec declared with " + option;
        if (Families.PresetFor(error) is not { } preset)
            return "use " + declared;

        // A bad symbol is diagnosed from the symbols alone, and UrlToken has those of Base64Url.
        bool mayBeUrlToken = error is { Kind: DecodeErrorKind.InvalidSymbol, Family: Family.Base64Url };
        string proviso = mayBeUrlToken ? " (unless the text ends in a count digit)" : "";
        return $"use Preset.{preset}{proviso} or {declared}";
    }
}
