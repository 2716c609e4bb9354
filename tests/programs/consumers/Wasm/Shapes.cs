using Base64Gen;

namespace Consumer;

// The shapes of alphabet that the vector kernels tell apart, and that the shared declarations lack.

[Alphabet(Symbols, LowFirst = true)]
internal static partial class LowFirst64
{
    public const string Symbols = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
}

[Alphabet(Symbols, LowFirst = true)]
internal static partial class LowFirst32
{
    public const string Symbols = "ybndrfg8ejkmcpqxot1uwisza345h769";
}

/// <summary>Skips NUL, which narrowing would make of every character from U+8000 on.</summary>
[Alphabet(Symbols, LowFirst = true, Ignore = "\0")]
internal static partial class LowFirst16
{
    public const string Symbols = "0123456789abcdef";
}

[Alphabet(Symbols, BlockBytes = 2, LowFirst = true)]
internal static partial class TwoIn45
{
    public const string Symbols = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
}

[Alphabet(Symbols, BlockBytes = 4)]
internal static partial class FourIn85
{
    public const string Symbols = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
}

[Alphabet(Symbols, BlockBytes = 8)]
internal static partial class EightIn58
{
    public const string Symbols = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
}

[Alphabet(Symbols, BlockBytes = 16)]
internal static partial class SixteenIn32
{
    public const string Symbols = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
}
