namespace Base64Gen.Errors;

/// <summary>An alphabet that several presets share, so that one of them can be named as the cure for another's fault.</summary>
internal enum Family : byte
{
    /// <summary>Any other, such as a shuffled one, for which a preset would give other bytes.</summary>
    None,
    Base64,
    Base64Url,
    Base32,

    /// <summary>That of a class that lies over a codec, such as <see cref="Bech32"/>. No other codec reads its text.</summary>
    Format,
}
