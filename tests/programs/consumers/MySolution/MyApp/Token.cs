using Base64Gen;

namespace MyApp
{
    [Alphabet(Preset.Base64Url)]
    public static partial class Token { }
}
