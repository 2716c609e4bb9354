using Base64Gen;

namespace Consumer
{
    /// <summary>Nine symbols where a preset was meant. The first release compiled it without a word; now it draws B64G012.</summary>
    [Alphabet("Base64Url")]
    internal static partial class Mistyped { }
}
