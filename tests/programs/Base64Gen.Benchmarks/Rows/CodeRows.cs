using System.Security.Cryptography;
using NanoidDotNet;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base64Url), RandomCode(21)]
internal static partial class Slug;

[Alphabet(Preset.Base62), RandomCode(20)]
internal static partial class Secret;

/// <summary>New codes, whose size is their count of symbols.</summary>
internal static class CodeRows
{
    private const string Base62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Base64Url = Base62 + "-_";

    public static IEnumerable<Contest> All =>
    [
        .. NewCodes<OurSlugs, NanoidSlugs>("New code of 64 symbols", "Nanoid", Slug.Length),
        .. NewCodes<OurSlugs, FrameworkSlugs>("New code of 64 symbols", "RandomNumberGenerator.GetString", Slug.Length),
        .. NewCodes<OurSecrets, NanoidSecrets>("New code of 62 symbols", "Nanoid", Secret.Length),
        .. NewCodes<OurSecrets, FrameworkSecrets>("New code of 62 symbols", "RandomNumberGenerator.GetString", Secret.Length),
    ];

    /// <summary>A random text can be judged only by its length. Each peer gets a row of its own.</summary>
    private static IEnumerable<Contest> NewCodes<TOurs, TPeer>(string name, string peer, int length)
        where TOurs : struct, ICalls
        where TPeer : struct, ICalls
    {
        static string AnyText(byte[] data) => new('0', data.Length);

        string title = $"{name}, against {peer.Split('.')[^1]}";
        return Against(Subject.Of<TOurs>(name, AnyText), Subject.Of<TPeer>(peer, AnyText), [EncodeToString], [length], new(1), title);
    }

    private readonly struct OurSlugs : ICalls
    {
        public static int EncodeToString(Buffers b) => Slug.New().Length;
    }

    private readonly struct NanoidSlugs : ICalls
    {
        public static int EncodeToString(Buffers b) => Nanoid.Generate(Base64Url, Slug.Length).Length;
    }

    private readonly struct FrameworkSlugs : ICalls
    {
        public static int EncodeToString(Buffers b) => RandomNumberGenerator.GetString(Base64Url, Slug.Length).Length;
    }

    private readonly struct OurSecrets : ICalls
    {
        public static int EncodeToString(Buffers b) => Secret.New().Length;
    }

    private readonly struct NanoidSecrets : ICalls
    {
        public static int EncodeToString(Buffers b) => Nanoid.Generate(Base62, Secret.Length).Length;
    }

    private readonly struct FrameworkSecrets : ICalls
    {
        public static int EncodeToString(Buffers b) => RandomNumberGenerator.GetString(Base62, Secret.Length).Length;
    }
}
