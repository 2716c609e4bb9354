using System.Runtime.CompilerServices;

namespace Base64Gen.Benchmarks;

// Each codec is called through its static methods, which no generic code can name.

[Alphabet("v0wBDsVku-d_5EiptxHK32LUJFGyMY6Qoqcglea714XCAfjPSmW9ZTrnbRIzNOh8")]
internal sealed partial class Shuffled;

internal readonly struct OurBase64 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base64.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base64.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base64.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base64.DecodeFromChars(b.Chars, b.ByteRoom),
        Operation.EncodeToString => Codecs.Base64.EncodeToString(b.DataArray).Length,
        Operation.DecodeToArray => Codecs.Base64.DecodeFromChars(b.Text).Length,
        _ => -1,
    };
}

internal readonly struct OurBase64Url : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base64Url.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base64Url.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base64Url.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base64Url.DecodeFromChars(b.Chars, b.ByteRoom),
        Operation.IsValidUtf8 => Codecs.Base64Url.IsValid(b.Utf8, out int length) ? length : -1,
        _ => -1,
    };
}

internal readonly struct OurUrlToken : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.UrlToken.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.UrlToken.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.UrlToken.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.UrlToken.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurShuffled : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Shuffled.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Shuffled.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Shuffled.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Shuffled.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase64Mime : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base64Mime.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base64Mime.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base64Mime.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base64Mime.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase32 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base32.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base32.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base32.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base32.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase16 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base16.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base16.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base16.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base16.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase45 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base45.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base45.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base45.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base45.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase62 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Codecs.Base62.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Codecs.Base62.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Codecs.Base62.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Codecs.Base62.DecodeFromChars(b.Chars, b.ByteRoom),
        _ => -1,
    };
}

internal readonly struct OurBase58 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeToString => Codecs.Base58.EncodeToString(b.DataArray).Length,
        Operation.DecodeToArray => Codecs.Base58.DecodeFromChars(b.Text).Length,
        _ => -1,
    };
}
