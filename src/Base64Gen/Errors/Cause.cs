namespace Base64Gen.Errors;

/// <summary>The likely reason for a fault. <see cref="Explanation"/> has the words for each.</summary>
internal enum Cause : byte
{
    Unknown,
    UrlAlphabet,
    StandardAlphabet,
    LostPlus,
    Whitespace,
    LineBreak,
    PercentEscape,
    EscapedPadding,
    ByteOrderMark,
    Utf16,
    DataUri,
    PemArmour,
    WholeJwt,
    NeedsUpperCase,
    NeedsLowerCase,
    PaddingForbidden,
    PaddingMissing,
    PaddingShort,
    PaddingMisplaced,
    TextsJoined,
    CountDigitMissing,
    CountDigitWrong,
    NotAGuid,
    NotAUInt64,
    NoDigits,
    LeadingZero,
}
