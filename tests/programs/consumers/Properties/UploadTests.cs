// snippet: testing-property
using System.Text.Json;
using Base64Gen.Testing;
using FsCheck;
using FsCheck.Xunit;

public record Upload(UserId Owner, FileId[] Files, Digest Hash, int Size);

public static class Ids
{
    public static Arbitrary<UserId> Users() => CodecArbitraries.Id<UserId>();
    public static Arbitrary<FileId> Files() => CodecArbitraries.Id<FileId>();
    public static Arbitrary<Digest> Digests() => CodecArbitraries.Id<Digest>();
}

public class UploadTests
{
    [Property(Arbitrary = [typeof(Ids)])]
    public bool An_upload_survives_JSON(Upload sent)
    {
        Upload read = JsonSerializer.Deserialize<Upload>(JsonSerializer.Serialize(sent))!;
        return read.Files.SequenceEqual(sent.Files) && read with { Files = sent.Files } == sent;
    }
}
// end snippet
