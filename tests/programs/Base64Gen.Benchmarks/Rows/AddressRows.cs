using static Base64Gen.Benchmarks.Base64Rows;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>Short Base64Url where the processor is slow to follow wide or masked moves.</summary>
internal static class AddressRows
{
    public static IEnumerable<Contest> All =>
    [
        .. Rows("source at a page's end", subject => subject with { Placement = Placement.SourceAtPageEnd }),
        .. Rows("destination at a page's end", subject => subject with { Placement = Placement.DestinationAtPageEnd }),
        .. Rows("destination after the source", subject => subject with { Placement = Placement.DestinationAfterSource }),
        .. Rows("output read at once", subject => subject with { Calls = typeof(ReadAtOnce<>).MakeGenericType(subject.Calls) }),
        .. Rows("a chain of round trips", subject => subject with { Calls = typeof(Chained<>).MakeGenericType(subject.Calls) }, [EncodeUtf8]),
    ];

    private static IEnumerable<Contest> Rows(string condition, Func<Subject, Subject> change, Operation[] operations = null)
    {
        Subject Changed(Subject subject) => change(subject) with { Name = $"{subject.Name}, {condition}" };
        return Against(Changed(OurBase64Url), Changed(PeerBase64Url), operations ?? [EncodeUtf8, DecodeUtf8], [24, 32], new(1));
    }

    /// <summary>Loads the first and the last byte of the result.</summary>
    private readonly struct ReadAtOnce<TCalls> : ICalls
        where TCalls : struct, ICalls
    {
        public static int Sum { get; private set; }

        [MethodImpl(AggressiveInlining)]
        public static int EncodeUtf8(Buffers b) => Read(b, TCalls.EncodeUtf8(b));

        [MethodImpl(AggressiveInlining)]
        public static int DecodeUtf8(Buffers b) => Read(b, TCalls.DecodeUtf8(b));

        [MethodImpl(AggressiveInlining)]
        private static int Read(Buffers b, int length)
        {
            Sum += b.ByteRoom[0] + b.ByteRoom[length - 1];
            return length;
        }
    }

    /// <summary>Each call reads what the one before it wrote.</summary>
    private readonly struct Chained<TCalls> : ICalls
        where TCalls : struct, ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeUtf8(Buffers b)
        {
            int length = TCalls.EncodeUtf8(b);
            return TCalls.DecodeUtf8(b.Back) == b.Data.Length ? length : -1;
        }
    }
}
