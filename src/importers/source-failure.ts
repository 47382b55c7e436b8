/** The source cannot be read. The message gives the cause and the way out, in sentences. */
export class SourceFailure extends Error {
  override readonly name = 'SourceFailure';
  /** `thread` leaves hope for the other threads. `source` stops the run. */
  readonly extent: 'source' | 'thread';

  constructor(message: string, extent: SourceFailure['extent'] = 'source') {
    super(message);
    this.extent = extent;
  }
}
