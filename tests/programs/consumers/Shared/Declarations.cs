using Base64Gen;

namespace Consumer
{
    /// <summary>Mapped by range offsets and a nibble hash.</summary>
    [Alphabet(Preset.Base64)]
    public readonly partial struct Standard { }

    /// <summary>Mapped by rows, as it has no runs.</summary>
    [Alphabet(Symbols)]
    public static partial class Shuffled
    {
        /// <summary>The symbols.</summary>
        public const string Symbols = "q7Zk-B0xWm3RfJ_a9TdLu5HsNc1YgEo8VbKz4PjDw6ShAe2XnGyMrCiUtFlOvIpQ";
    }

    /// <summary>Wrapped text.</summary>
    [Alphabet(Preset.Base64Mime)]
    public static partial class Mime { }

    /// <summary>Five bits to a symbol.</summary>
    [Alphabet(Preset.Base32Hex, Padding = PaddingRule.Forbidden)]
    public static partial class Five { }

    /// <summary>A number, in a generic type.</summary>
    [Alphabet(Preset.Base36)]
    public static partial class Number<T> { }

    /// <summary>Blocks that are wider than a limb.</summary>
    [Alphabet(Preset.Base36, Packing = Packing.Blocks, BlockBytes = 20)]
    public static partial class Blocks { }
}
