namespace OutriggerFE.Files.Text;

/// <summary>Reads users' files, with a size limit and plain errors.</summary>
internal static class InputFile
{
    public static string ReadText(string path, int limit) => Decoding.Decode(ReadBytes(path, limit), path).Text;

    /// <summary>The bytes of a file or pipe, which may be open in a spreadsheet.</summary>
    public static ArraySegment<byte> ReadBytes(string path, int limit)
    {
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            FilesRead.Add(path);
            var stated = file.CanSeek ? file.Length : 0;
            var bytes = new MemoryStream(stated <= limit ? (int)stated : throw TooLarge(path, limit));
            var block = new byte[1 << 14];
            for (int count; (count = file.Read(block)) > 0;)
            {
                bytes.Write(block, 0, bytes.Length + count <= limit ? count : throw TooLarge(path, limit));
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(Explain(error, path), file: path);
        }
    }

    public static InputException TooLarge(string path, int limit) =>
        new($"the file is larger than the limit of {limit >> 20} MB; check that it is the right one", file: path);

    private static string Explain(Exception error, string path) =>
        error switch
        {
            _ when Directory.Exists(path) => "this is a folder; name a file in it",
            ArgumentException => "this is not the name of a file",
            FileNotFoundException or DirectoryNotFoundException => "there is no such file; check its name and folder",
            UnauthorizedAccessException => "you have no permission to read the file",
            _ => $"the file cannot be read: {error.Message}",
        };
}
