using System.Diagnostics;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base58, Packing = Packing.Blocks, BlockBytes = 8, Ignore = " ")]
internal static partial class SpacedBlocks;

/// <summary>Times 10 MB and 100 MB of text, clean and mostly ignored. Linear work gives a ratio near 10.</summary>
internal static class Scaling
{
    private const int Small = 10_000_000, Large = 10 * Small;

    public static void Print()
    {
        Console.WriteLine("| Codec | Ignored | Encode | Decode | Validate | Stream | Decode 100 MB | Allocated |\n| --- | --: | --: | --: | --: | --: | --: | --: |");
        foreach ((string name, Codec codec) in new[] { ("Base64Lenient", Codecs.Base64Lenient.Instance), ("Blocks of 8, radix 58", SpacedBlocks.Instance) })
        {
            foreach (int spacing in new[] { 1, 2, 100 })
            {
                (double Seconds, long Bytes)[] small = Measure(codec, Small, spacing), large = Measure(codec, Large, spacing);
                IEnumerable<string> ratios = large.Zip(small, (slow, quick) => $"{slow.Seconds / quick.Seconds:F1}");
                Console.WriteLine($"| {name} | {100 - (100 / spacing)}% | {string.Join(" | ", ratios)} | {large[1].Seconds * 1000:F0} ms | {large.Max(each => each.Bytes)} B |");
            }
        }
    }

    private static (double Seconds, long Bytes)[] Measure(Codec codec, int length, int spacing)
    {
        byte[] data = new byte[codec.GetMaxDecodedLength(length / spacing) - 8], text = new byte[length], room = new byte[length];
        new Random(1).NextBytes(data);
        Array.Fill(text, (byte)' ');
        foreach ((int index, byte symbol) in codec.EncodeToUtf8(data).Index())
            text[index * spacing] = symbol;

        return
        [
            Least(() => codec.EncodeToUtf8(data, room)),
            Least(() => codec.DecodeFromUtf8(text, room)),
            Least(() => codec.Validate(text)),
            Least(() =>
            {
                using Stream stream = codec.CreateDecodingStream(new MemoryStream(text));
                stream.CopyTo(Stream.Null);
            }),
        ];
    }

    private static (double Seconds, long Bytes) Least(Action work) => Enumerable.Range(0, 5).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
        work();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, GC.GetAllocatedBytesForCurrentThread() - before);
    });
}
