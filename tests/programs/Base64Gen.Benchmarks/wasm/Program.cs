using System.Buffers.Text;
using System.Text;
using Base64Gen;
using Base64Gen.Benchmarks.Wasm;

const double LongFloor = 0.8;

Console.WriteLine("| Base64 | Size | .NET's time over ours | Our time | Floor |");
Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
Measure(32, "32 B", floor: null);
Measure(4096, "4 KiB", LongFloor);

static void Measure(int length, string size, double? floor)
{
    byte[] data = new byte[length];
    new Random(1).NextBytes(data);
    char[] utf16 = Convert.ToBase64String(data).ToCharArray();
    byte[] utf8 = Encoding.ASCII.GetBytes(utf16);

    Row("Encode to UTF-8", utf8, Ours.EncodeToUtf8, Peer.EncodeToUtf8, data);
    Row("Encode to UTF-16", utf16, Ours.EncodeToChars, Peer.EncodeToChars, data);
    Row("Decode from UTF-8", data, Ours.DecodeFromUtf8, Peer.DecodeFromUtf8, utf8);
    Row("Decode from UTF-16", data, Ours.DecodeFromChars, Peer.DecodeFromChars, utf16);

    void Row<TIn, TOut>(string work, TOut[] expected, Func<TIn[], TOut[], int> ours, Func<TIn[], TOut[], int> peer, TIn[] source)
    {
        (double ourTime, double peerTime) = new Race<TIn, TOut>(work, source, expected).Run(ours, peer);
        double ratio = peerTime / ourTime;
        string verdict = ratio < floor ? ", missed" : "";
        Console.WriteLine($"| {work} | {size} | {ratio:F2} | {ourTime:N0} ns | {floor}{verdict} |");
    }
}

internal static class Ours
{
    public static int EncodeToUtf8(byte[] data, byte[] text) => Codecs.Base64.EncodeToUtf8(data, text);

    public static int EncodeToChars(byte[] data, char[] text) => Codecs.Base64.EncodeToChars(data, text);

    public static int DecodeFromUtf8(byte[] text, byte[] data) => Codecs.Base64.DecodeFromUtf8(text, data);

    public static int DecodeFromChars(char[] text, byte[] data) => Codecs.Base64.DecodeFromChars(text, data);
}

internal static class Peer
{
    public static int EncodeToUtf8(byte[] data, byte[] text)
    {
        Base64.EncodeToUtf8(data, text, out _, out int written);
        return written;
    }

    public static int EncodeToChars(byte[] data, char[] text) => Convert.TryToBase64Chars(data, text, out int written) ? written : -1;

    public static int DecodeFromUtf8(byte[] text, byte[] data)
    {
        Base64.DecodeFromUtf8(text, data, out _, out int written);
        return written;
    }

    public static int DecodeFromChars(char[] text, byte[] data) => Convert.TryFromBase64Chars(text, data, out int written) ? written : -1;
}
