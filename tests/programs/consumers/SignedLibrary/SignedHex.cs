using Base64Gen;

namespace Consumer
{
    /// <summary>A codec of the signed package.</summary>
    [Alphabet(Preset.Base16)]
    public static partial class SignedHex { }
}
