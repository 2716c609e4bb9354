namespace Base64Gen.Api.Tests.Support;

internal static class Samples
{
    public static byte[] Bytes(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    /// <summary>Valid texts, each also cut short, doubled, and with one character added, changed or dropped.</summary>
    public static IEnumerable<string> NearlyValid(Codec codec)
    {
        const string Strays = "= \n-+*%.:0129AZaz\0é\uFEFF";
        var random = new Random(1);
        for (int length = 0; length <= 13; length++)
        {
            string text = codec.EncodeToString(Bytes(length));
            yield return text;
            yield return text + text;
            yield return string.Join(" ", text.AsEnumerable()) + " ";
            for (int i = 0; i <= text.Length; i++)
            {
                string stray = Strays[random.Next(Strays.Length)].ToString();
                yield return text[..i];
                yield return text.Insert(i, stray);
                if (i == text.Length)
                    break;
                yield return text.Remove(i, 1);
                yield return text.Remove(i, 1).Insert(i, stray);
            }
        }
    }

    /// <summary>Every text of these characters up to a length.</summary>
    public static IEnumerable<string> AllTexts(string characters, int maxLength) => maxLength == 0
        ? [""]
        : AllTexts(characters, maxLength - 1).SelectMany(text => characters.Select(character => text + character)).Prepend("");

    public static ReadOnlySequence<byte> Segmented(byte[] bytes, int size)
    {
        Segment first = new([], null), last = first;
        foreach (byte[] chunk in bytes.Chunk(size))
            last = new Segment(chunk, last);
        last = new Segment([], last);
        return new ReadOnlySequence<byte>(first, 0, last, 0);
    }

    private sealed class Segment : ReadOnlySequenceSegment<byte>
    {
        public Segment(byte[] bytes, Segment previous)
        {
            Memory = bytes;
            if (previous is not null)
                (RunningIndex, previous.Next) = (previous.RunningIndex + previous.Memory.Length, this);
        }
    }
}
