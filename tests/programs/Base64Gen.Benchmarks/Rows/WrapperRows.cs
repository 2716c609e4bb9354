using System.Buffers;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base64Url)]
internal sealed partial class JsonToken;

/// <summary>Streams, JSON and data URIs. A stream is made, used once and disposed.</summary>
internal static class WrapperRows
{
    /// <summary>Made in advance. Grown on demand, it lies a few pages and 24 bytes from its source, which Zen 3 copies slowly.</summary>
    private static readonly MemoryStream Sink = new(capacity: 10_000);

    private static readonly ArrayBufferWriter<byte> JsonSink = new();
    private static readonly Utf8JsonWriter JsonWriter = new(JsonSink);
    private static readonly JsonSerializerOptions OurJsonOptions = new() { Converters = { new CodecJsonConverter<JsonToken>() } };

    private static readonly Subject OurStream = Subject.Of<OurStreams>("Base64 stream", Codecs.Base64.Instance);
    private static readonly Subject PeerStream = Subject.Of<CryptoStreams>("CryptoStream", Codecs.Base64.Instance);
    private static readonly Subject OurJson = Subject.Of<OurConverter>("CodecJsonConverter", data => Quote(JsonToken.EncodeToString(data)));
    private static readonly Subject PeerJson = Subject.Of<BuiltInConverter>("the `byte[]` converter", data => Quote(Convert.ToBase64String(data)));
    private static readonly Subject OurJsonIds = Subject.Of<JsonArray<UserId>>("100 TypeIDs to JSON", JsonArray<UserId>.Format);
    private static readonly Subject PeerJsonIds = Subject.Of<JsonArray<Guid>>("a `Guid[]`", JsonArray<Guid>.Format);
    private static readonly Subject OurUri = Subject.Of<OurDataUri>("DataUri.Parse", ToDataUri);
    private static readonly Subject PeerUri = Subject.Of<SubstringAndConvert>("Substring and Convert", ToDataUri);

    public static IEnumerable<Contest> All =>
    [
        .. Against(OurStream, PeerStream, [WriteUtf8, ReadUtf8], [100, 4 * KiB], new(1)),
        .. Against(OurJson, PeerJson, [WriteUtf8], [4 * KiB], new(0.5)),
        .. Against(OurJsonIds, PeerJsonIds, [WriteUtf8], [100 * IdRows.IdSize], new(0, 0.45)),
        .. Against(OurUri, PeerUri, [DecodeToArray], [MiB], new(4)),
    ];

    private static string Quote(string text) => $"\"{text}\"";

    private static string ToDataUri(byte[] data) => DataUri.Create("image/png", data);

    private static int Write(Stream encoding, Buffers b)
    {
        Sink.Position = 0;
        using (encoding)
            encoding.Write(b.DataArray, 0, b.DataArray.Length);
        return (int)Sink.Position;
    }

    private static int Read(Stream decoding, Buffers b)
    {
        using (decoding)
            return decoding.ReadAtLeast(b.ByteRoom, b.Data.Length + 1, throwOnEndOfStream: false);
    }

    private static int WriteJson<T>(T value, JsonSerializerOptions options)
    {
        JsonSink.ResetWrittenCount();
        JsonWriter.Reset();
        JsonSerializer.Serialize(JsonWriter, value, options);
        return JsonSink.WrittenCount;
    }

    private readonly struct OurStreams : ICalls
    {
        public static int WriteUtf8(Buffers b) => Write(Codecs.Base64.Instance.CreateEncodingStream(Sink, leaveOpen: true), b);

        public static int ReadUtf8(Buffers b) => Read(Codecs.Base64.Instance.CreateDecodingStream(new MemoryStream(b.Utf8Array)), b);
    }

    private readonly struct CryptoStreams : ICalls
    {
        public static int WriteUtf8(Buffers b) => Write(new CryptoStream(Sink, new ToBase64Transform(), CryptoStreamMode.Write, leaveOpen: true), b);

        public static int ReadUtf8(Buffers b) =>
            Read(new CryptoStream(new MemoryStream(b.Utf8Array), new FromBase64Transform(), CryptoStreamMode.Read), b);
    }

    private readonly struct OurConverter : ICalls
    {
        public static int WriteUtf8(Buffers b) => WriteJson(b.DataArray, OurJsonOptions);
    }

    private readonly struct BuiltInConverter : ICalls
    {
        public static int WriteUtf8(Buffers b) => WriteJson(b.DataArray, JsonSerializerOptions.Default);
    }

    private readonly struct JsonArray<TId> : ICalls
        where TId : struct
    {
        private static TId[] s_ids;

        public static string Format(byte[] data) => JsonSerializer.Serialize(IdsIn(data));

        public static int WriteUtf8(Buffers b) => WriteJson(s_ids ??= IdsIn(b.DataArray), JsonSerializerOptions.Default);

        private static TId[] IdsIn(byte[] data) => MemoryMarshal.Cast<byte, TId>(data).ToArray();
    }

    private readonly struct OurDataUri : ICalls
    {
        public static int DecodeToArray(Buffers b) => DataUri.Parse(b.Text).Data.Length;
    }

    private readonly struct SubstringAndConvert : ICalls
    {
        public static int DecodeToArray(Buffers b) => Convert.FromBase64String(b.Text.Substring(b.Text.IndexOf(',') + 1)).Length;
    }
}
