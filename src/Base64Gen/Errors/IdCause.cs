namespace Base64Gen.Errors;

/// <summary>The likely reason for a fault in an id or a code. <see cref="IdExplanation"/> has the words for each.</summary>
internal enum IdCause : byte
{
    /// <summary>The error is a codec's, and has a <see cref="Cause"/>.</summary>
    None,
    Empty,
    Whitespace,
    Quoted,
    PlainGuid,
    EndsInPrefix,
    OtherPrefix,
    LetterCase,
    Padded,
    NotASymbol,
    TooFew,
    TooMany,
    TooFewDigits,
    LeadingZero,
    TrailingZero,
    StartsWithZero,
    LongerThanPadded,
    TooLarge,
    Mistyped,
    Zero,
    UsersRule,
    NeverPadded,
    EndingMissing,
    EndingMisplaced,
    OtherByteCount,
    OtherChecksum,
}
