namespace Base64Gen;

/// <summary>Makes a partial class issue and check random codes in the type's <see cref="AlphabetAttribute"/>.</summary>
/// <remarks>It gets <c>New</c>, <c>IsValid</c>, <c>Validate</c> and <c>Normalize</c> in place of a codec's members.</remarks>
/// <example>
/// <code>
/// [Alphabet(Preset.Base62), RandomCode(30, Prefix = "acme_", CheckSymbols = 6)]
/// static partial class ApiKey;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RandomCodeAttribute : Attribute
{
    /// <summary>Declares a code.</summary>
    /// <param name="length">How many random symbols a code has, from 1 to 256.</param>
    public RandomCodeAttribute(int length) => Length = length;

    /// <summary>How many random symbols a code has. They are its body.</summary>
    public int Length { get; }

    /// <summary>What every code starts with: at most 64 printable ASCII characters.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>How many check symbols end the code, from 0 to 8. They catch mistakes, but not forgeries.</summary>
    public int CheckSymbols { get; set; }

    /// <summary>How the check symbols are worked out. For a text that people type, choose <see cref="CheckScheme.Iso7064"/>.</summary>
    public CheckScheme Check { get; set; }

    /// <summary>How many symbols each group has, counting through the body and the check symbols; 0 for no groups.</summary>
    public int GroupLength { get; set; }

    /// <summary>What stands between groups; a hyphen by default. Reading skips its characters anywhere after the prefix.</summary>
    public string GroupSeparator { get; set; } = "-";

    /// <summary>
    /// Whether the body never starts with the first symbol, so that a numeric code can be stored as a number without loss.
    /// </summary>
    public bool NoLeadingZero { get; set; }
}
