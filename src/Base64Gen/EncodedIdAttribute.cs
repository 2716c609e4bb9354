namespace Base64Gen;

/// <summary>Makes a partial struct an id whose text is its <c>Value</c> in the type's <see cref="AlphabetAttribute"/>.</summary>
/// <remarks>
/// The struct has a <c>Value</c> property of type <see cref="Guid"/>, <c>int</c>, <c>long</c>, <c>uint</c> or <c>ulong</c>, and a
/// constructor that takes it. It gets parsing, formatting, comparison and converters in place of a codec's members.
/// </remarks>
/// <example>
/// <code>
/// [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
/// public readonly partial record struct UserId(Guid Value);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Struct, Inherited = false)]
public sealed class EncodedIdAttribute : Attribute
{
    /// <summary>What every text starts with: at most 64 printable ASCII characters.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>How many check symbols end the text, from 0 to 8. They catch mistakes, but not forgeries.</summary>
    public int CheckSymbols { get; set; }

    /// <summary>How the check symbols are worked out. For a text that people type, choose <see cref="CheckScheme.Iso7064"/>.</summary>
    public CheckScheme Check { get; set; }

    /// <summary>For an integer: the length, from 1 to 256, to which the body is padded with the first symbol.</summary>
    public int MinLength { get; set; } = 1;

    /// <summary>
    /// Whether zero means "not set". If so, parsing refuses zero, a zero id formats as an empty text, and the converters throw for
    /// it.
    /// </summary>
    public bool NonZero { get; set; }

    /// <summary>
    /// The name of a <c>static bool M(ReadOnlySpan&lt;char&gt; text, out TValue value)</c> in the id. Every reader calls it
    /// when the id's own format refuses a text of up to 1,024 characters, so that old texts keep working.
    /// </summary>
    public string Fallback { get; set; } = "";

    /// <summary>
    /// For a Guid: true to take the bytes in the order of its usual text, and false for the order of <c>ToByteArray()</c>.
    /// </summary>
    public bool BigEndian { get; set; } = true;

    /// <summary>
    /// For an integer: the name of a static field or property of type <see cref="ScrambleKey"/> in the id. The text then shows
    /// neither the order nor the count of ids. It is no access check, and a changed secret changes every text.
    /// </summary>
    public string Scramble { get; set; } = "";
}
