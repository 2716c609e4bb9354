using System.Runtime.InteropServices;
using System.Security.Cryptography;
using NanoidDotNet;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Ulid), EncodedId]
internal readonly partial record struct EventId(Guid Value);

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId(Guid Value);

[Alphabet(Preset.Base64Url), RandomCode(21)]
internal static partial class Slug;

[Alphabet(Preset.Base62), RandomCode(20)]
internal static partial class Secret;

/// <summary>Ids, whose data is the struct as it lies in memory, and new codes, whose size is their count of symbols.</summary>
internal static class IdRows
{
    private const int IdSize = 16;
    private const string Base62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Base64Url = Base62 + "-_";

    private static readonly Subject OurUlid = IdSubject<OurUlids, EventId>("ULID id");
    private static readonly Subject PeerUlid = IdSubject<PeerUlids, Ulid>("Ulid package, as an id");
    private static readonly Subject OurTypeId = IdSubject<OurTypeIds, UserId>("TypeID with a prefix");
    private static readonly Subject PeerGuid = IdSubject<Guids, Guid>("Guid");

    public static IEnumerable<Contest> All =>
    [
        .. Against(OurUlid, PeerUlid, [EncodeChars, DecodeChars], [IdSize], new(1.2)),
        .. Against(OurTypeId, PeerGuid, [EncodeChars], [IdSize], new(0.5)),
        .. Against(OurTypeId, PeerGuid, [DecodeChars], [IdSize], new(1)),
        .. NewCodes<OurSlugs, NanoidSlugs>("New code of 64 symbols", "Nanoid", Slug.Length),
        .. NewCodes<OurSlugs, FrameworkSlugs>("New code of 64 symbols", "RandomNumberGenerator.GetString", Slug.Length),
        .. NewCodes<OurSecrets, NanoidSecrets>("New code of 62 symbols", "Nanoid", Secret.Length),
        .. NewCodes<OurSecrets, FrameworkSecrets>("New code of 62 symbols", "RandomNumberGenerator.GetString", Secret.Length),
    ];

    private static Subject IdSubject<TCalls, TId>(string name)
        where TCalls : struct, ICalls
        where TId : struct => Subject.Of<TCalls>(name, data => MemoryMarshal.Read<TId>(data).ToString());

    /// <summary>A random text can be judged only by its length. Each peer gets a row of its own.</summary>
    private static IEnumerable<Contest> NewCodes<TOurs, TPeer>(string name, string peer, int length)
        where TOurs : struct, ICalls
        where TPeer : struct, ICalls
    {
        static string AnyText(byte[] data) => new('0', data.Length);

        string title = $"{name}, against {peer.Split('.')[^1]}";
        return Against(Subject.Of<TOurs>(name, AnyText), Subject.Of<TPeer>(peer, AnyText), [EncodeToString], [length], new(1), title);
    }

    [MethodImpl(AggressiveInlining)]
    private static ref readonly TId Given<TId>(Buffers b)
        where TId : struct => ref MemoryMarshal.AsRef<TId>(b.Data);

    [MethodImpl(AggressiveInlining)]
    private static ref TId Room<TId>(Buffers b)
        where TId : struct => ref MemoryMarshal.AsRef<TId>(b.ByteRoom);

    private readonly struct OurUlids : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<EventId>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => EventId.TryParse(b.Chars, out Room<EventId>(b)) ? IdSize : -1;
    }

    private readonly struct PeerUlids : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<Ulid>(b).TryFormat(b.CharRoom, out int written, default, null) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Ulid.TryParse(b.Chars, out Room<Ulid>(b)) ? IdSize : -1;
    }

    private readonly struct OurTypeIds : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<UserId>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => UserId.TryParse(b.Chars, out Room<UserId>(b)) ? IdSize : -1;
    }

    private readonly struct Guids : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<Guid>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Guid.TryParse(b.Chars, out Room<Guid>(b)) ? IdSize : -1;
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
