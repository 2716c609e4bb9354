using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Base64Gen.Benchmarks;

/// <summary>Seeded data, its text, and room for results. Every subject gets them at the same alignment.</summary>
internal sealed class Buffers
{
    private const int Page = 4096;

    /// <summary>Like an array's elements, the buffers start off a cache line; sources and destinations, half a page apart.</summary>
    private const int SourceOffset = 16, DestinationOffset = SourceOffset + (Page / 2);

    private readonly Placed<byte> _data, _utf8, _byteRoom;
    private readonly Placed<char> _chars, _charRoom;

    public Buffers(Codec format, int size)
    {
        DataArray = new byte[size];
        new Random(size).NextBytes(DataArray);
        Text = format.EncodeToString(DataArray);
        _data = new(DataArray, SourceOffset);
        _utf8 = new(Encoding.ASCII.GetBytes(Text), SourceOffset);
        _chars = new(Text.ToCharArray(), SourceOffset);

        // Some peers want more room than their result takes.
        _byteRoom = new(new byte[Text.Length + 64], DestinationOffset);
        _charRoom = new(new char[Text.Length + 64], DestinationOffset);
    }

    public byte[] DataArray { get; }

    public string Text { get; }

    public ReadOnlySpan<byte> Data => _data.Span;

    public ReadOnlySpan<byte> Utf8 => _utf8.Span;

    public ReadOnlySpan<char> Chars => _chars.Span;

    public Span<byte> ByteRoom => _byteRoom.Span;

    public Span<char> CharRoom => _charRoom.Span;

    public bool HoldResult(Operation operation, int length) => operation switch
    {
        Operation.EncodeUtf8 => ByteRoom[..length].SequenceEqual(Utf8),
        Operation.EncodeChars => CharRoom[..length].SequenceEqual(Chars),
        Operation.DecodeUtf8 or Operation.DecodeChars => ByteRoom[..length].SequenceEqual(Data),
        Operation.EncodeToString => length == Text.Length,
        _ => length == Data.Length,
    };

    private readonly struct Placed<T>
        where T : unmanaged
    {
        private readonly T[] _array;
        private readonly nint _start;
        private readonly int _length;

        public Placed(T[] content, int offsetInPage)
        {
            _array = GC.AllocateArray<T>(content.Length + Page, pinned: true);
            _start = ((offsetInPage - Marshal.UnsafeAddrOfPinnedArrayElement(_array, 0)) & (Page - 1)) / Unsafe.SizeOf<T>();
            _length = content.Length;
            content.CopyTo(Span);
        }

        public Span<T> Span
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_array), _start), _length);
        }
    }
}
