namespace Base64Gen;

/// <summary>Which checksum a <see cref="Base64Gen.Bech32"/> text has. Your protocol's specification says which to use.</summary>
public enum Bech32Variant
{
    /// <summary>BIP 173, as Nostr, age and Cosmos use it.</summary>
    Bech32 = 0,

    /// <summary>BIP 350. Unlike BIP 173, it detects a <c>q</c> that was added or lost before a final <c>p</c>.</summary>
    Bech32m = 1,
}
