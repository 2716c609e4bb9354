using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Base64Gen.Api.Tests.Docs;

/// <summary>The declarations and programs of docs/bytes.md.</summary>
public partial class BytesPageTests
{
    [Theory]
    [InlineData(typeof(Digest), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad")]
    [InlineData(typeof(GitObjectId), "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391")]
    [InlineData(typeof(SolanaKey), "06ddf6e1d765a193d9cbe146ceeb79ac1cb485ed5f5b37913a8cf5857eff00a9")]
    [InlineData(typeof(WireGuardKey), "c809f3e5317e9575c9b5ed78b638b7ce530dabe85ddab614220241801ddf0669")]
    [InlineData(typeof(Ksuid), "0669f7efb5a1cd34b5f99d1154fb6853345c9735")]
    [InlineData(typeof(ObjectId), "507f1f77bcf86cd799439011")]
    [InlineData(typeof(StellarAddress), "303f0c34bf93ad0d9971d04ccc90f705511c838aad9734a4a2fb0d7a03fc7fe89a")]
    [InlineData(typeof(RippleAddress), "00b5f762798a53d543a014caf8b297cff8f2f937e8")]
    public void Each_row_of_the_table_writes_and_reads_a_known_text(Type type, string hex)
    {
        string[] source = SnippetTests.Read("tests/Base64Gen.Api.Tests/Docs/BytesPageTests.cs").Split('\n');
        string declaration = source[Array.FindIndex(source, line => line.Contains($" struct {type.Name}")) - 1].Trim();
        string row = Assert.Single(SnippetTests.Read("docs/bytes.md").Split('\n'), line => line.Contains($"| `{declaration}` |"));
        string text = row.Split('`')[^2];
        EncodedIdInfo info = EncodedIdInfo.Of(type);

        Assert.Equal(text, info.FromValue(Convert.FromHexString(hex)).ToString());
        Assert.Equal(Convert.FromHexString(hex), info.ToValue(info.Parse(text)));
    }

    [Fact]
    public void The_first_example_does_what_it_says()
    {
        // snippet: bytes-use
        var digest = new Digest(SHA256.HashData("abc"u8));
        string text = digest.ToString();                  // "sha256:ba7816bf8f01cfea..."
        bool isSame = Digest.Parse(text) == digest;       // true
        DecodeError error = Digest.Validate("sha256:ba"); // InvalidLength
        // end snippet

        Assert.StartsWith("sha256:ba7816bf8f01cfea", text);
        Assert.True(isSame);
        Assert.Equal(DecodeErrorKind.InvalidLength, error.Kind);
    }

    [Fact]
    public void A_cursor_leads_through_every_row_once()
    {
        var start = new DateTime(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        Post[] all = [.. Enumerable.Range(0, 50).Select(id => new Post(id, start.AddSeconds(id % 7)))];
        var seen = new List<Post>();
        for (PageCursor? next = null; PageAfter(all.AsQueryable(), next) is { Count: > 0 } page;)
        {
            seen.AddRange(page);
            next = PageCursor.Parse(PageCursor.After(page[^1].Created, page[^1].Id).ToString());
        }

        Assert.Equal(all.OrderBy(post => post.Created).ThenBy(post => post.Id), seen);
        Assert.Equal(DateTime.MinValue, PageCursor.Parse("_____________________w").GetPosition().Created);
    }

    private static List<Post> PageAfter(IQueryable<Post> posts, PageCursor? after)
    {
        // snippet: bytes-paging
        if (after?.GetPosition() is (DateTime created, long id))
            posts = posts.Where(post => post.Created > created || (post.Created == created && post.Id > id));
        List<Post> page = posts.OrderBy(post => post.Created).ThenBy(post => post.Id).Take(20).ToList();
        // end snippet
        return page;
    }

    private sealed record Post(long Id, DateTime Created);

    // snippet: bytes-declaration
    [Alphabet(Preset.Base16Lower), EncodedBytes(32, Prefix = "sha256:")]
    public readonly partial struct Digest;
    // end snippet

    [Alphabet(Preset.Base16Lower), EncodedBytes(20)]
    public readonly partial struct GitObjectId;

    [Alphabet(Preset.Base58), EncodedBytes(32)]
    public readonly partial struct SolanaKey;

    [Alphabet(Preset.Base64), EncodedBytes(32)]
    public readonly partial struct WireGuardKey;

    [Alphabet(Preset.Base62, Packing = Packing.Blocks, BlockBytes = 20), EncodedBytes(20)]
    public readonly partial struct Ksuid;

    [Alphabet(Preset.Base16Lower), EncodedBytes(12)]
    public readonly partial struct ObjectId;

    // snippet: bytes-checksums
    [Alphabet(Preset.Base32), EncodedBytes(33, Checksum = nameof(Crc16), ChecksumBytes = 2)]
    public readonly partial struct StellarAddress
    {
        // CRC-16/XMODEM, with its low byte first.
        private static void Crc16(ReadOnlySpan<byte> value, Span<byte> checksum)
        {
            int crc = 0;
            foreach (byte next in value)
            {
                crc ^= next << 8;
                for (int bit = 0; bit < 8; bit++)
                    crc = crc >= 0x8000 ? (crc << 1) ^ 0x11021 : crc << 1;
            }

            BinaryPrimitives.WriteUInt16LittleEndian(checksum, (ushort)crc);
        }
    }

    [Alphabet("rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz"), EncodedBytes(21, Checksum = nameof(Sha256d), ChecksumBytes = 4)]
    public readonly partial struct RippleAddress
    {
        private static void Sha256d(ReadOnlySpan<byte> value, Span<byte> checksum)
        {
            Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
            SHA256.HashData(value, hash);
            SHA256.HashData(hash, hash);
            hash[..checksum.Length].CopyTo(checksum);
        }
    }
    // end snippet

    // snippet: bytes-cursor
    [Alphabet(Preset.Base64Url), EncodedBytes(16)]
    public readonly partial struct PageCursor
    {
        public static PageCursor After(DateTime created, long id)
        {
            Span<byte> bytes = stackalloc byte[ByteLength];
            BinaryPrimitives.WriteInt64BigEndian(bytes, created.Ticks);
            BinaryPrimitives.WriteInt64BigEndian(bytes[8..], id);
            return new PageCursor(bytes);
        }

        public (DateTime Created, long Id) GetPosition()
        {
            Span<byte> bytes = stackalloc byte[ByteLength];
            CopyTo(bytes);

            // A client can send any 16 bytes, and not every number is a time.
            long ticks = Math.Clamp(BinaryPrimitives.ReadInt64BigEndian(bytes), 0, DateTime.MaxValue.Ticks);
            return (new DateTime(ticks, DateTimeKind.Utc), BinaryPrimitives.ReadInt64BigEndian(bytes[8..]));
        }
    }
    // end snippet
}
