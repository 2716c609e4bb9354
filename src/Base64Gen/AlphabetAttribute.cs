namespace Base64Gen;

/// <summary>Generates an encoder and a decoder as static members of a partial class, struct or record.</summary>
/// <remarks>
/// The generator reads the arguments at compile time, and a named argument replaces the preset's value.
/// An instance made at run time holds only the named arguments.
/// </remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class AlphabetAttribute : Attribute
{
    /// <summary>Declares a well-known alphabet.</summary>
    /// <param name="preset">The symbols and the rules to start from.</param>
    public AlphabetAttribute(Preset preset)
    {
    }

    /// <summary>Declares an alphabet of your own.</summary>
    /// <param name="symbols">2 to 95 distinct printable ASCII characters, in order of value.</param>
    public AlphabetAttribute(string symbols)
    {
    }

    /// <summary>
    /// How bytes become symbols. For custom symbols the default is <c>Blocks</c> if <see cref="BlockBytes"/> is set,
    /// else <c>Bits</c> for 2, 4, 8, 16, 32 or 64 symbols, else <c>Number</c>.
    /// </summary>
    public Packing Packing { get; set; }

    /// <summary>Bytes per block, 1 to 64, for <c>Blocks</c>.</summary>
    public int BlockBytes { get; set; }

    /// <summary>Whether the least significant bit (<c>Bits</c>) or digit (<c>Blocks</c>) comes first.</summary>
    public bool LowFirst { get; set; }

    /// <summary>
    /// Whether a short last block is written as in Base85: it is filled with zero bytes and encoded whole, and then the digits that
    /// only the filling needs are dropped. For <c>Blocks</c> without <see cref="LowFirst"/>.
    /// </summary>
    public bool TruncateLastBlock { get; set; }

    /// <summary>
    /// How <c>Bits</c> text ends. For custom symbols the default is <c>Required</c> if <see cref="PaddingChar"/> is set,
    /// else <c>Forbidden</c>.
    /// </summary>
    public PaddingRule Padding { get; set; }

    /// <summary>The padding character; <c>=</c> by default.</summary>
    public char PaddingChar { get; set; } = '=';

    /// <summary>Whether decoding accepts either ASCII case, for aliases too.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>Characters that decode as the symbol at the same index in <see cref="AliasTo"/>.</summary>
    public string AliasFrom { get; set; } = "";

    /// <summary>The symbol that each character of <see cref="AliasFrom"/> stands for.</summary>
    public string AliasTo { get; set; } = "";

    /// <summary>ASCII characters that decoding skips wherever they stand.</summary>
    public string Ignore { get; set; } = "";

    /// <summary>
    /// Whether decoding accepts unused bits that are set in the last symbol, or under <see cref="TruncateLastBlock"/>
    /// a short last block that encoding would not write.
    /// </summary>
    public bool AllowTrailingBits { get; set; }

    /// <summary>Characters per line, a whole number of groups; 0 for one unbroken line.</summary>
    public int LineLength { get; set; }

    /// <summary>What stands between lines; CR LF by default. Decoding skips its characters.</summary>
    public string LineSeparator { get; set; } = "\r\n";
}
