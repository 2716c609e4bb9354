using static System.FormattableString;

namespace Base64Gen.Errors;

/// <summary>The reasons and cures of <see cref="Ascii85"/>, <see cref="Base58Check"/> and <see cref="Bech32"/>.</summary>
internal static class FormatWords
{
    public const string Base58CheckLimit = "Base58Check takes quadratic time, so its payload is limited to 16,380 bytes";
    public const string Bech32Prefix = "A Bech32 prefix has 1 to 83 ASCII characters from '!' to '~', all in one case";

    private const string RaiseMaxLength = "if the format allows more, as Nostr and age do, pass a larger maxLength";

    public static string PastMaxLength(long length, int maxLength) =>
        Invariant($"The text would have {length} characters, and maxLength is {maxLength}; {RaiseMaxLength}.");

    public static string? ReasonOf(Cause cause) => cause switch
    {
        Cause.ZeroInsideBlock => "In Ascii85 'z' stands for a whole block of zeros, so it cannot stand inside a group of five",
        Cause.LoneDigit => "The last group has one digit, which holds no byte, so the text was truncated or a digit was added",
        Cause.NoEndMarker => "The end marker ~> is missing, so the text was probably truncated",
        Cause.StrayTilde => "In Ascii85 a tilde stands only in the delimiters <~ and ~>",
        Cause.PastedAfterTilde => "The character after it is invisible or a look-alike, so the two do not make the end marker ~>",
        Cause.AfterEndMarker => "Text follows the end marker ~>",
        Cause.SpacesShortcut => "Ascii85 has no 'y', which btoa and SimpleBase write for four spaces, and another Base85 as a digit",
        Cause.OtherBase85 => "Ascii85's digits end at 'u', so the text may be of another Base85",
        Cause.LargerThanArray => "Its bytes are more than an array can hold",
        Cause.LeftOutOfBase58 => "Base58 leaves out 0, O, I and l, which look like other symbols",
        Cause.Base58Checksum => "The text was mistyped or truncated, or is Base58 without a checksum",
        Cause.PastBase58CheckLimit => Base58CheckLimit,
        Cause.NoRoomForChecksum => "It is too short to hold a checksum, so it was probably truncated",
        Cause.PastMaxLength => "It has more characters than maxLength, which BIP 173 sets at 90",
        Cause.NoSeparator => "The separator '1', which ends a Bech32 prefix, is missing",
        Cause.PrefixLength => "A Bech32 prefix, which is all before the last '1', has 1 to 83 characters",
        Cause.MixedCase => "The text has mixed case, and Bech32 is all lower or all upper",
        Cause.Mistyped => "The text was mistyped, truncated or altered, at any place",
        Cause.IsBech32 => "The checksum is that of the other variant, Bech32",
        Cause.IsBech32m => "The checksum is that of the other variant, Bech32m",
        Cause.UriScheme => "The text starts with a URI scheme, which the checksum does not cover",
        Cause.NotBytes => "The checksum holds, but the data is not whole bytes, as in a segwit address or a Lightning invoice",
        _ => null,
    };

    /// <summary>The caller has no declaration to change, so no cure names one.</summary>
    public static string? CureOf(DecodeError error) => error.Cause switch
    {
        Cause.OtherBase85 => "see whether its writer used Preset.Base85 or Preset.Z85",
        Cause.PastMaxLength => RaiseMaxLength,
        Cause.IsBech32 => "if the format allows it, pass Bech32Variant.Bech32",
        Cause.IsBech32m => "if the format allows it, pass Bech32Variant.Bech32m",
        Cause.Whitespace => "remove it",
        Cause.LineBreak => "remove them",
        _ when error.Kind == DecodeErrorKind.InvalidSymbol => Cure.InCode(error),
        _ => Cure.ByHand(error.Cause),
    };
}
