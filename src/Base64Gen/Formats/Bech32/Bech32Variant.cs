namespace Base64Gen;

/// <summary>Which checksum a <see cref="Base64Gen.Bech32"/> text has. The format that uses it says which.</summary>
public enum Bech32Variant
{
    /// <summary>BIP 173, as Nostr, age and Cosmos use it.</summary>
    Bech32 = 0,

    /// <summary>BIP 350, which also finds a <c>q</c> that was added or lost before a last <c>p</c>.</summary>
    Bech32m = 1,
}
