using System.Net;

namespace Base64Gen.Integration.Tests;

/// <summary>Kestrel throws on a synchronous read, write or flush, so these pass only if the streams make none.</summary>
[Collection(nameof(Server))]
public class KestrelTests(Server server)
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3_000_001)]
    public async Task A_file_streams_up_and_down(int length)
    {
        byte[] data = new byte[length];
        new Random(length).NextBytes(data);

        HttpResponseMessage upload = await Put("/file", Convert.ToBase64String(data, Base64FormattingOptions.InsertLineBreaks));

        Assert.Equal(HttpStatusCode.NoContent, upload.StatusCode);
        Assert.Equal(data, await File.ReadAllBytesAsync(server.FilePath));
        Assert.Equal(Convert.ToBase64String(data), await server.Client.GetStringAsync("/file"));
        Assert.Equal(Convert.ToBase64String(data), await server.Client.GetStringAsync("/file/pushed"));
    }

    [Fact]
    public async Task A_bad_upload_is_a_bad_request_that_names_the_place_and_changes_nothing()
    {
        await Put("/file", "Zm9v");

        HttpResponseMessage upload = await Put("/file", new string('A', 100_000) + "!");

        Assert.Equal(HttpStatusCode.BadRequest, upload.StatusCode);
        Assert.Contains("position 100000", await upload.Content.ReadAsStringAsync());
        Assert.Equal("Zm9v", await server.Client.GetStringAsync("/file"));
        Assert.Equal([server.FilePath], Directory.GetFiles(Path.GetDirectoryName(server.FilePath)!));
    }

    [Fact]
    public async Task A_missing_file_is_not_found()
    {
        File.Delete(server.FilePath);
        Assert.Equal(HttpStatusCode.NotFound, (await server.Client.GetAsync("/file")).StatusCode);
    }

    [Fact]
    public async Task The_server_does_forbid_synchronous_reads() =>
        Assert.Equal(HttpStatusCode.InternalServerError, (await Put("/file/synchronous", "AAAA")).StatusCode);

    private Task<HttpResponseMessage> Put(string path, string text) => server.Client.PutAsync(path, new StringContent(text));
}
