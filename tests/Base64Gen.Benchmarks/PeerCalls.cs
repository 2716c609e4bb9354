using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using NBitcoin.DataEncoders;

namespace Base64Gen.Benchmarks;

internal readonly struct DotNetBase64 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Base64.EncodeToUtf8(b.Data, b.ByteRoom, out _, out int written) == OperationStatus.Done ? written : -1,
        Operation.DecodeUtf8 => Base64.DecodeFromUtf8(b.Utf8, b.ByteRoom, out _, out int written) == OperationStatus.Done ? written : -1,
        _ => -1,
    };
}

internal readonly struct DotNetBase64Url : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Base64Url.EncodeToUtf8(b.Data, b.ByteRoom),
        Operation.EncodeChars => Base64Url.EncodeToChars(b.Data, b.CharRoom),
        Operation.DecodeUtf8 => Base64Url.DecodeFromUtf8(b.Utf8, b.ByteRoom),
        Operation.DecodeChars => Base64Url.DecodeFromChars(b.Chars, b.ByteRoom),
        Operation.IsValidUtf8 => Base64Url.IsValid(b.Utf8, out int length) ? length : -1,
        _ => -1,
    };
}

internal readonly struct ConvertBase64 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeToString => Convert.ToBase64String(b.DataArray).Length,
        Operation.DecodeToArray => Convert.FromBase64String(b.Text).Length,
        _ => -1,
    };
}

internal readonly struct ConvertLines : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeChars => Convert.TryToBase64Chars(b.Data, b.CharRoom, out int written, Base64FormattingOptions.InsertLineBreaks) ? written : -1,
        _ => -1,
    };
}

internal readonly struct ConvertHex : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => Convert.TryToHexString(b.Data, b.ByteRoom, out int written) ? written : -1,
        Operation.EncodeChars => Convert.TryToHexString(b.Data, b.CharRoom, out int written) ? written : -1,
        Operation.DecodeUtf8 => Convert.FromHexString(b.Utf8, b.ByteRoom, out _, out int written) == OperationStatus.Done ? written : -1,
        Operation.DecodeChars => Convert.FromHexString(b.Chars, b.ByteRoom, out _, out int written) == OperationStatus.Done ? written : -1,
        _ => -1,
    };
}

internal readonly struct SimpleBase32 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeChars => SimpleBase.Base32.Rfc4648.TryEncode(b.Data, b.CharRoom[..b.Chars.Length], padding: true, out int written) ? written : -1,
        Operation.DecodeChars => SimpleBase.Base32.Rfc4648.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1,
        _ => -1,
    };
}

internal readonly struct SimpleBase45 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeChars => SimpleBase.Base45.Default.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1,
        Operation.DecodeChars => SimpleBase.Base45.Default.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1,
        _ => -1,
    };
}

internal readonly struct SimpleBase62 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeChars => SimpleBase.Base62.Default.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1,
        Operation.DecodeChars => SimpleBase.Base62.Default.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1,
        _ => -1,
    };
}

internal readonly struct NBitcoinBase58 : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeToString => Encoders.Base58.EncodeData(b.DataArray).Length,
        Operation.DecodeToArray => Encoders.Base58.DecodeData(b.Text).Length,
        _ => -1,
    };
}

/// <summary>The limit: copying as much text as encoding writes.</summary>
internal readonly struct MemoryCopy : ICall
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Call(Operation operation, Buffers b) => operation switch
    {
        Operation.EncodeUtf8 => b.Utf8.TryCopyTo(b.ByteRoom) ? b.Utf8.Length : -1,
        _ => -1,
    };
}
