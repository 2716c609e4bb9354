namespace Base64Gen;

/// <summary>Makes a partial struct hold a fixed number of bytes, whose text is in the type's <see cref="AlphabetAttribute"/>.</summary>
/// <remarks>
/// The struct has no instance fields of its own. It gets inline storage, a constructor from a span, and an id's parsing,
/// formatting, comparison and converters.
/// </remarks>
/// <example>
/// <code>
/// [Alphabet(Preset.Base16Lower), EncodedBytes(32, Prefix = "sha256:")]
/// public readonly partial struct Digest;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Struct, Inherited = false)]
public sealed class EncodedBytesAttribute : Attribute
{
    /// <summary>Declares a value of fixed size.</summary>
    /// <param name="length">How many bytes a value has, from 1 to 256.</param>
    public EncodedBytesAttribute(int length) => Length = length;

    /// <summary>The bytes in a value, without any checksum.</summary>
    public int Length { get; }

    /// <summary>What every text starts with: at most 64 printable ASCII characters.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>How many check symbols end the text, from 0 to 8. They catch mistakes, but not forgeries.</summary>
    public int CheckSymbols { get; set; }

    /// <summary>How the check symbols are worked out. For a text that people type, choose <see cref="CheckScheme.Iso7064"/>.</summary>
    public CheckScheme Check { get; set; }

    /// <summary>How many symbols each group has, counting through the body and the check symbols; 0 for no groups.</summary>
    public int GroupLength { get; set; }

    /// <summary>What stands between groups; a hyphen by default. Reading skips its characters anywhere after the prefix.</summary>
    public string GroupSeparator { get; set; } = "-";

    /// <summary>
    /// The name of a <c>static void M(ReadOnlySpan&lt;byte&gt; value, Span&lt;byte&gt; checksum)</c> in the struct. What it writes
    /// follows the value's bytes before encoding. Reading checks those bytes and drops them.
    /// </summary>
    public string Checksum { get; set; } = "";

    /// <summary>How many bytes the <see cref="Checksum"/> method writes, from 1 to 32.</summary>
    public int ChecksumBytes { get; set; }
}
