using System.Globalization;
using System.Runtime.InteropServices;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Ulid), EncodedId]
internal readonly partial record struct EventId(Guid Value);

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId(Guid Value);

[Alphabet(Preset.Base64Url), EncodedId]
internal readonly partial record struct SessionId(Guid Value);

[Alphabet(Preset.Base62), EncodedId]
internal readonly partial record struct FileId(Guid Value);

[Alphabet(Preset.Base58), EncodedId]
internal readonly partial record struct PhotoId(long Value);

[Alphabet(Preset.Base62), EncodedId(Prefix = "inv_")]
internal readonly partial record struct InvoiceId(long Value);

/// <summary>Ids. A Guid's data is the struct as it lies in memory, and an integer's size is the bytes that it needs.</summary>
internal static class IdRows
{
    public const int IdSize = 16;

    private static readonly Operation[] FormatAndParse = [EncodeChars, DecodeChars];
    private static readonly int[] IntegerSizes = [3, 7];

    private static readonly Subject OurUlid = GuidSubject<OurUlids, EventId>("ULID id");
    private static readonly Subject PeerUlid = GuidSubject<PeerUlids, Ulid>("Ulid package, as an id");
    private static readonly Subject OurTypeId = GuidSubject<OurTypeIds, UserId>("TypeID with a prefix");
    private static readonly Subject OurSessionId = GuidSubject<OurSessionIds, SessionId>("Guid id in Base64Url");
    private static readonly Subject OurFileId = GuidSubject<OurFileIds, FileId>("Guid id in Base62");
    private static readonly Subject PeerGuid = GuidSubject<Guids, Guid>("Guid");
    private static readonly Subject OurPhotoId = IntegerSubject<OurPhotoIds>("Integer id in Base58", number => new PhotoId(number));
    private static readonly Subject OurInvoiceId = IntegerSubject<OurInvoiceIds>("Integer id in Base62 with a prefix", number => new InvoiceId(number));
    private static readonly Subject PeerLong = IntegerSubject<Longs>("long", number => number);

    public static IEnumerable<Contest> All =>
    [
        .. Against(OurUlid, PeerUlid, FormatAndParse, [IdSize], new(1.2)),
        .. AgainstEach(OurTypeId, PeerGuid, FormatAndParse, [IdSize], [0.8, 1]),
        .. AgainstEach(OurSessionId, PeerGuid, FormatAndParse, [IdSize], [0.8, 1]),
        .. AgainstEach(OurFileId, PeerGuid, FormatAndParse, [IdSize], [0.15, 2]),
        .. AgainstEach(OurPhotoId, PeerLong, FormatAndParse, IntegerSizes, [1, 1.5]),
        .. AgainstEach(OurInvoiceId, PeerLong, FormatAndParse, IntegerSizes, [1, 1.5]),
    ];

    private static Subject GuidSubject<TCalls, TId>(string name)
        where TCalls : struct, ICalls
        where TId : struct => Subject.Of<TCalls>(name, data => MemoryMarshal.Read<TId>(data).ToString());

    private static Subject IntegerSubject<TCalls>(string name, Func<long, object> toId)
        where TCalls : struct, ICalls => Subject.Of<TCalls>(name, data => toId(Buffers.NumberOf(data)).ToString());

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

    private readonly struct OurSessionIds : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<SessionId>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => SessionId.TryParse(b.Chars, out Room<SessionId>(b)) ? IdSize : -1;
    }

    private readonly struct OurFileIds : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<FileId>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => FileId.TryParse(b.Chars, out Room<FileId>(b)) ? IdSize : -1;
    }

    private readonly struct Guids : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Given<Guid>(b).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Guid.TryParse(b.Chars, out Room<Guid>(b)) ? IdSize : -1;
    }

    private readonly struct OurPhotoIds : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => new PhotoId(b.Number).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => PhotoId.TryParse(b.Chars, out Room<PhotoId>(b)) ? b.Data.Length : -1;
    }

    private readonly struct OurInvoiceIds : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => new InvoiceId(b.Number).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => InvoiceId.TryParse(b.Chars, out Room<InvoiceId>(b)) ? b.Data.Length : -1;
    }

    private readonly struct Longs : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => b.Number.TryFormat(b.CharRoom, out int written, provider: CultureInfo.InvariantCulture) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => long.TryParse(b.Chars, out Room<long>(b)) ? b.Data.Length : -1;
    }
}
