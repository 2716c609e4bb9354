namespace Base64Gen;

/// <summary>What is wrong with a text.</summary>
public enum DecodeErrorKind
{
    /// <summary>The text is valid.</summary>
    None = 0,

    /// <summary>A character has no meaning in this codec. The position is that character's.</summary>
    InvalidSymbol = 1,

    /// <summary>
    /// Padding or a count digit is forbidden, missing, short, wrong or followed by data. The position is that of
    /// the first character that cannot stand there, or the text's length when something is missing.
    /// </summary>
    InvalidPadding = 2,

    /// <summary>No input encodes to this many symbols. The position is the text's length.</summary>
    InvalidLength = 3,

    /// <summary>Unused bits are set, or a truncated last block is not as encoding writes it. The position is the last symbol's.</summary>
    TrailingBits = 4,

    /// <summary>A block or an integer is too large a number for its bytes. The position is that of its first symbol.</summary>
    Overflow = 5,

    /// <summary>
    /// The text exceeds the 16,384-byte limit of <see cref="Packing.Number"/>, or its format's limit. The position is 0.
    /// </summary>
    TooLong = 6,

    /// <summary>The text lacks the prefix that it must have. The position is that of the first character that differs.</summary>
    InvalidPrefix = 7,

    /// <summary>
    /// The check symbols do not match the rest of the text. The position is that of the first of them, or for a checksum
    /// among a body's bytes that of the body.
    /// </summary>
    BadChecksum = 8,

    /// <summary>An id's value is zero under <c>NonZero</c>, or the id's own code refused it. The position is 0.</summary>
    InvalidValue = 9,
}
