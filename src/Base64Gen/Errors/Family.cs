namespace Base64Gen.Errors;

/// <summary>An alphabet that several presets share, so that one of them can be named as the cure for another's fault.</summary>
internal enum Family : byte
{
    /// <summary>The alphabet is none of the others. It may be a shuffled one, for which a preset would give other bytes.</summary>
    None,
    Base64,
    Base64Url,
    Base32,

    /// <summary>The alphabet belongs to a format, such as <see cref="Bech32"/>, whose text no other codec reads.</summary>
    Format,
}
