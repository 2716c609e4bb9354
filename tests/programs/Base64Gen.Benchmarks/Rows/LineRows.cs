using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base64, LineLength = 64, LineSeparator = "\n")]
internal sealed partial class Pem;

/// <summary>Lines, against .NET and against our own Base64 on one line.</summary>
internal static class LineRows
{
    public static readonly Subject OurMime = Subject.Ours("Base64Mime", Codecs.Base64Mime.Instance);

    private static readonly Subject OurPem = Subject.Ours("PEM", Pem.Instance);
    private static readonly Subject Reader = Subject.Of<DotNetBase64>(".NET Base64 (lines)", Codecs.Base64Mime.Instance);
    private static readonly Subject Writer = Subject.Of<ConvertLines>("Convert (lines)", Codecs.Base64Mime.Instance);

    public static IEnumerable<Contest> All =>
    [
        .. from size in new[] { 4 * KiB, MiB }
           from operation in Spans
           select AgainstDotNet(new(OurMime, operation, size)),
        .. CostOfLines(OurMime, Spans),
        .. CostOfLines(OurPem, [DecodeUtf8, DecodeChars]),
        .. CostOfLines(OurMime, [DecodeToArray], " to an array"),
        .. CostOfLines(OurPem, [DecodeToArray], " to an array"),
    ];

    private static IEnumerable<Contest> CostOfLines(Subject ours, Operation[] operations, string form = "") =>
        Against(ours, Base64Rows.OurBase64, operations, [256, 4 * KiB, MiB], new(0, 0.8), $"{ours.Name}{form}, the cost of lines");

    private static Contest AgainstDotNet(Work ours) => ours.Operation is DecodeUtf8 or DecodeChars
        ? new(OurMime.Name, ours, new(Reader, DecodeUtf8, ours.Size), new(4, 2))
        : new(OurMime.Name, ours, new(Writer, EncodeChars, ours.Size), default);

    private readonly struct ConvertLines : ICalls
    {
        public static int EncodeChars(Buffers b) =>
            Convert.TryToBase64Chars(b.Data, b.CharRoom, out int written, Base64FormattingOptions.InsertLineBreaks) ? written : -1;
    }
}
