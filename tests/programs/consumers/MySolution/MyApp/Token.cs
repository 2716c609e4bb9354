using Base64Gen;

namespace MyApp
{
    [Alphabet(Preset.Base64Url)]
    public static partial class Token { }

    [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
    public readonly partial struct UserId
    {
        public UserId(System.Guid value) => Value = value;

        public System.Guid Value { get; }
    }
}
