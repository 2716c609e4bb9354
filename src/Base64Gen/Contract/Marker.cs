namespace Base64Gen.CompilerServices;

/// <summary>The entries of <c>IAlphabet.Values</c> that are not values. Each has the high bit set, and no value does.</summary>
internal static class Marker
{
    public const byte Skipped = 0x80;
    public const byte Padding = 0x81;
    public const byte Invalid = 0xFF;

    /// <summary>Every value is below this, and every marker at or above it.</summary>
    public const byte First = Skipped;
}
