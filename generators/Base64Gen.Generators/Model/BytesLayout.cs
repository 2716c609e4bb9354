namespace Base64Gen.Generators.Model;

/// <summary>What the text of fixed-size bytes has beyond an id's. Options have the names that the attribute gives them.</summary>
/// <param name="Length">The bytes in a value.</param>
/// <param name="Checksum">The name of the user's method, or empty.</param>
/// <param name="ChecksumBytes">The bytes that it writes, or 0.</param>
internal sealed record BytesLayout(int Length, string Checksum, int ChecksumBytes)
{
    /// <summary>The padding or the count digit that follows the body's symbols. It is the same for every value.</summary>
    public string Ending { get; init; } = "";

    public int BodyBytes => Length + ChecksumBytes;
}
