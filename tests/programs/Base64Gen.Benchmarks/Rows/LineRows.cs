using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>MIME lines, against .NET and against our own Base64 on one line.</summary>
internal static class LineRows
{
    public static readonly Subject OurMime = Subject.Ours("Base64Mime", Codecs.Base64Mime.Instance);

    private const string CostOfLines = "Base64Mime, the cost of lines";

    private static readonly Subject Reader = Subject.Of<DotNetBase64>(".NET Base64 (lines)", Codecs.Base64Mime.Instance);
    private static readonly Subject Writer = Subject.Of<ConvertLines>("Convert (lines)", Codecs.Base64Mime.Instance);

    public static IEnumerable<Contest> All =>
    [
        .. from size in new[] { 4 * KiB, MiB }
           from operation in Spans
           select AgainstDotNet(new(OurMime, operation, size)),
        .. Against(OurMime, Base64Rows.OurBase64, [DecodeUtf8], [256], new(0.38), CostOfLines),
        .. Against(OurMime, Base64Rows.OurBase64, [EncodeUtf8], [4 * KiB], new(0.43), CostOfLines),
        .. Against(OurMime, Base64Rows.OurBase64, [EncodeUtf8], [MiB], new(0.8), CostOfLines),
    ];

    private static Contest AgainstDotNet(Work ours) => ours.Operation is DecodeUtf8 or DecodeChars
        ? new(OurMime.Name, ours, new(Reader, DecodeUtf8, ours.Size), new(4, 2))
        : new(OurMime.Name, ours, new(Writer, EncodeChars, ours.Size), default);

    private readonly struct ConvertLines : ICalls
    {
        public static int EncodeChars(Buffers b) =>
            Convert.TryToBase64Chars(b.Data, b.CharRoom, out int written, Base64FormattingOptions.InsertLineBreaks) ? written : -1;
    }
}
