using System.Runtime.InteropServices;
using System.Text;
using Base64Gen.TestKit;

namespace Base64Gen.Benchmarks;

internal enum Placement
{
    /// <summary>Like an array's elements, the buffers start off a cache line; sources and destinations, half a page apart.</summary>
    Apart,
    SourceAtPageEnd,
    DestinationAtPageEnd,
    DestinationAfterSource,

    /// <summary>As <see cref="Apart"/>, with each size at its own place in a page, so that many sizes fit the cache together.</summary>
    Staggered,
}

/// <summary>Seeded data, its text, and room for results. A process times one call, so the memory is never freed.</summary>
internal sealed unsafe class Buffers
{
    private const int Page = 4096;
    private const int OffsetInCacheLine = 16;
    private const int Stagger = 128;

    /// <summary>Some peers want more room than their result takes.</summary>
    private const int SpareRoom = 64;

    private Region _data;
    private Region _utf8;
    private Region _chars;
    private Region _room;

    public Buffers(Func<byte[], string> format, int size, Operation operation, Placement placement)
    {
        DataArray = new byte[size];
        new Random(size).NextBytes(DataArray);
        Number = NumberOf(DataArray);
        Text = format(DataArray);
        Utf8Array = Encoding.ASCII.GetBytes(Text);

        int sourceOffset = OffsetInCacheLine + (placement == Placement.Staggered ? size * Stagger % Page : 0);
        int destinationOffset = (sourceOffset + (Page / 2)) % Page;
        bool sourceAtEnd = placement == Placement.SourceAtPageEnd;
        _data = Place(DataArray, sourceOffset, sourceAtEnd);
        _utf8 = Place(Utf8Array, sourceOffset, sourceAtEnd);
        _chars = Place(MemoryMarshal.AsBytes(Text.AsSpan()), sourceOffset, sourceAtEnd);

        (Region source, Region result) = operation switch
        {
            Operation.EncodeUtf8 => (_data, _utf8),
            Operation.EncodeChars => (_data, _chars),
            Operation.DecodeChars => (_chars, _data),
            _ => (_utf8, _data),
        };
        _room = placement switch
        {
            Placement.DestinationAtPageEnd => Place(new byte[result.Length], 0, atPageEnd: true),
            Placement.DestinationAfterSource => new(source.Start + source.Length, result.Length),
            _ => Place(new byte[_chars.Length + (2 * SpareRoom)], destinationOffset, atPageEnd: false),
        };

        Back = (Buffers)MemberwiseClone();
        Back._utf8 = new(_room.Start, _utf8.Length);
        Back._room = _data;
    }

    public byte[] DataArray { get; }

    public byte[] Utf8Array { get; }

    public string Text { get; }

    public long Number { get; }

    /// <summary>The buffers for decoding what was just encoded, to where it came from.</summary>
    public Buffers Back { get; }

    public ReadOnlySpan<byte> Data => _data.As<byte>();

    public ReadOnlySpan<byte> Utf8 => _utf8.As<byte>();

    public ReadOnlySpan<char> Chars => _chars.As<char>();

    public Span<byte> ByteRoom => _room.As<byte>();

    public Span<char> CharRoom => _room.As<char>();

    /// <summary>The first bytes of some data, as a little-endian number.</summary>
    public static long NumberOf(byte[] data) => data.Take(sizeof(long)).Reverse().Aggregate(0L, (number, next) => (number << 8) | next);

    public bool HoldResult(Operation operation, int length) => operation switch
    {
        Operation.EncodeUtf8 => ByteRoom[..length].SequenceEqual(Utf8Array),
        Operation.EncodeChars => CharRoom[..length].SequenceEqual(Text),
        Operation.DecodeUtf8 or Operation.DecodeChars or Operation.ReadUtf8 => ByteRoom[..length].SequenceEqual(DataArray),
        Operation.EncodeToString or Operation.WriteUtf8 => length == Text.Length,
        _ => length == DataArray.Length,
    };

    private static Region Place(ReadOnlySpan<byte> content, int offsetInPage, bool atPageEnd)
    {
        if (atPageEnd)
            return new((byte*)Unsafe.AsPointer(ref new GuardedMemory().Place(content, atStart: false)[0]), content.Length);

        var region = new Region((byte*)NativeMemory.AlignedAlloc((nuint)(content.Length + (2 * Page)), Page) + offsetInPage, content.Length);
        content.CopyTo(region.As<byte>());
        return region;
    }

    private readonly struct Region(byte* start, int length)
    {
        public byte* Start { get; } = start;

        public int Length { get; } = length;

        [MethodImpl(AggressiveInlining)]
        public Span<T> As<T>()
            where T : unmanaged => MemoryMarshal.CreateSpan(ref *(T*)Start, (int)((uint)Length / (uint)sizeof(T)));
    }
}
